import type { Encoding } from '../encodings/engine/encoding.ts';
import { read } from '../read/read.ts';
import { asDeclared } from '../value/custom-types.ts';
import type { CustomType, Value } from '../value/model.ts';
import { transformGraph } from '../value/walk.ts';
import { write } from '../write.ts';
import { customTypeFault } from './custom-type-fault.ts';

/** The value that a snippet builds, with the classes that it declares. */
interface SnippetValue {
  root: Value;
  types: CustomType[];
}

/** Our own text, read for what it means, is the value as the library is taken to be given it. */
function nearestValue({ root, types }: SnippetValue, { id }: Encoding): Value {
  const { text } = write(root, id);
  return (text && read(text, { syntax: 'json', encoding: id, customTypes: types }).value) || root;
}

function withRecordsDeclared(built: SnippetValue): SnippetValue {
  const types = [...built.types];
  const root = transformGraph(built.root, (value) => {
    if (value.kind !== 'record' || value.storage === 'payload') return value;
    const type: CustomType = { name: value.name, fields: value.fields, compat: { form: 'object' } };
    if (!types.some(({ name }) => name === type.name) && !customTypeFault(type)) types.push(type);
    return asDeclared(value, types) ?? value;
  });
  return { root, types };
}

/** Makes true in the snippet what the encoding's writer takes for granted. */
export function snippetValueFor(built: SnippetValue, encoding: Encoding): SnippetValue {
  const { nearestValues, registeredClasses } = encoding.assumes ?? {};
  const rounded = nearestValues ? { ...built, root: nearestValue(built, encoding) } : built;
  return registeredClasses ? withRecordsDeclared(rounded) : rounded;
}
