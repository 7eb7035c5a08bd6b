import { STRUCT_FIELDS } from './model.ts';
import type { Container, DictValue, Referent, StructKind, Value } from './model.ts';

/** The position of the last member with this string key, as last-wins readers see it, or -1. */
export function indexOfKey(object: DictValue, name: string): number {
  const { keys } = object;
  for (let index = keys.length - 1; index >= 0; index--) {
    const key = keys[index];
    if (key.kind === 'str' && key.value === name) return index;
  }
  return -1;
}

export function member(object: DictValue, name: string): Value | undefined {
  const index = indexOfKey(object, name);
  return index < 0 ? undefined : object.items[index];
}

export function hasStringKeys({ keys }: DictValue): boolean {
  for (let index = 0; index < keys.length; index++) if (keys[index].kind !== 'str') return false;
  return true;
}

/** The names of a container's items, for the kinds that have fields. */
export function fieldsOf(value: Container): readonly string[] | undefined {
  if (value.kind === 'custom') return value.type.fields;
  if ('fields' in value) return value.fields.length === value.items.length ? value.fields : undefined;
  return Object.hasOwn(STRUCT_FIELDS, value.kind) ? STRUCT_FIELDS[value.kind as StructKind] : undefined;
}

export function dereference(value: Value): Referent {
  let target = value;
  while (target.kind === 'ref') target = target.target;
  return target;
}

const FEW_KEYS = 8;

/** Pairs of positions, earlier and later, whose string keys are equal. */
export function repeatedKeys(keys: readonly Value[]): [first: number, repeat: number][] {
  const repeats: [number, number][] = [];
  const seen = keys.length > FEW_KEYS ? new Map<string, number>() : undefined;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key.kind !== 'str') continue;
    const first = seen ? (seen.get(key.value) ?? index) : firstIndex(keys, key.value);
    if (first < index) repeats.push([first, index]);
    else seen?.set(key.value, index);
  }
  return repeats;
}

function firstIndex(keys: readonly Value[], name: string): number {
  for (let index = 0; ; index++) {
    const key = keys[index];
    if (key.kind === 'str' && key.value === name) return index;
  }
}

const REMEMBERED_SHAPES = 4096;

/** Remembers an answer per `keys` array, which objects of one shape share. Make one per walk. */
export function perShape<T>(compute: (keys: Value[]) => T): (keys: Value[]) => T {
  const answers = new Map<Value[], T>();
  return (keys) => {
    const known = answers.get(keys);
    if (known !== undefined) return known;
    const answer = compute(keys);
    if (answers.size < REMEMBERED_SHAPES) answers.set(keys, answer);
    return answer;
  };
}

/** The values inside a leaf, which walks do not enter: an enum's value, or cells that are not numbers. */
export function innerValues(leaf: Value): Value[] | undefined {
  if (leaf.kind === 'enum') return leaf.value && [leaf.value];
  return 'cells' in leaf && Array.isArray(leaf.cells) ? leaf.cells : undefined;
}

/** Everything directly inside a value; for a dict, its keys and then its items. */
export function childrenOf(value: Value): Value[] {
  if (value.kind === 'dict') return value.keys.concat(value.items);
  return 'items' in value ? value.items : (innerValues(value) ?? []);
}
