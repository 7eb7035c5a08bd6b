import type { Encoding } from '../encodings/engine/encoding.ts';
import { read } from '../read/read.ts';
import { asDeclared } from '../value/custom-types.ts';
import type { CustomType, Value } from '../value/model.ts';
import { transformGraph } from '../value/walk.ts';
import { write } from '../write.ts';
import { customTypeFault } from './custom-type-fault.ts';

/** The value that a snippet builds, with the classes that it declares. */
interface Subject {
  root: Value;
  types: CustomType[];
}

/** Our own text, read for what it means, is the value as the library is taken to be given it. */
function nearestValue({ root, types }: Subject, { id }: Encoding): Value {
  const { text } = write(root, id);
  return (text && read(text, { syntax: 'json', encoding: id, customTypes: types }).value) || root;
}

function withRecordsDeclared(subject: Subject): Subject {
  const types = [...subject.types];
  const root = transformGraph(subject.root, (value) => {
    if (value.kind !== 'record' || value.storage === 'payload') return value;
    const type: CustomType = { name: value.name, fields: value.fields, compat: { form: 'object' } };
    if (!types.some(({ name }) => name === type.name) && !customTypeFault(type)) types.push(type);
    return asDeclared(value, types) ?? value;
  });
  return { root, types };
}

/** Makes true in the snippet what the encoding's writer takes for granted. */
export function subjectFor(subject: Subject, encoding: Encoding): Subject {
  const { nearestValues, registeredClasses } = encoding.assumes ?? {};
  const rounded = nearestValues ? { ...subject, root: nearestValue(subject, encoding) } : subject;
  return registeredClasses ? withRecordsDeclared(rounded) : rounded;
}
