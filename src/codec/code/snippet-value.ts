import type { Encoding } from '../encodings/engine/encoding.ts';
import { asDeclared } from '../value/custom-types.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import { dereference } from '../value/members.ts';
import type { CustomType, RefValue, Value } from '../value/model.ts';
import { refTargets, runDeep, transformGraph, type Deep } from '../value/walk.ts';
import { customTypeFault } from './custom-type-fault.ts';

/** The value that a snippet builds, with the classes that it declares. */
interface SnippetValue {
  root: Value;
  types: CustomType[];
}

function declare(type: CustomType, types: CustomType[]): void {
  if (!types.some(({ name }) => name === type.name) && !customTypeFault(type)) types.push(type);
}

/** Applies `nearest` from the outside in, as a writer does, to keys too. Refs follow their targets. */
function withNearestValues(built: SnippetValue, nearest: (value: Value) => Value): SnippetValue {
  const types = [...built.types];
  const targets = refTargets(built.root);
  const became = new Map<Value, Value>();
  const refs: RefValue[] = [];

  function* convert(source: Value, depth: number): Deep<Value> {
    if (depth > LIMITS.nesting * 2) throw new LimitError('nesting', 'This value');
    if (source.kind === 'ref') return refs[refs.push({ ...source }) - 1];
    let value = nearest(source);
    if (value.kind === 'custom' && value !== source) declare(value.type, types);
    if ('items' in value) {
      const keys = value.kind === 'dict' ? value.keys : [];
      const parts: Value[] = [];
      for (const part of [...keys, ...value.items]) parts.push(yield convert(part, depth + 1));
      const items = parts.splice(keys.length);
      value = value.kind === 'dict' ? { ...value, keys: parts, items } : { ...value, items };
    }
    if (targets.has(source)) became.set(source, value);
    return value;
  }

  const root = runDeep(convert(built.root, 0));
  for (const ref of refs) ref.target = became.get(dereference(ref)) ?? ref.target;
  return { root, types };
}

function withRecordsDeclared(built: SnippetValue): SnippetValue {
  const types = [...built.types];
  const root = transformGraph(built.root, (value) => {
    if (value.kind !== 'record' || value.storage === 'payload' || value.sort === 'model' || value.javascript)
      return value;
    declare({ name: value.name, fields: value.fields, compat: { form: 'object' } }, types);
    return asDeclared(value, types) ?? value;
  });
  return { root, types };
}

/** Makes true in the snippet what the encoding's writer takes for granted. */
export function snippetValueFor(built: SnippetValue, encoding: Encoding): SnippetValue {
  const { nearestValue, registeredClasses } = encoding.assumes ?? {};
  const rounded = nearestValue ? withNearestValues(built, nearestValue) : built;
  return registeredClasses ? withRecordsDeclared(rounded) : rounded;
}
