import { cellCount } from '../arrays.ts';
import { dict, dictOf, int, list, make, str, tuple } from '../build.ts';
import { dereference, member } from '../members.ts';
import type { DictValue, InstanceValue, Value, ValueOf } from '../model.ts';
import { rangeLength } from '../numbers.ts';
import type { Arguments, ClassRow, Contents, State } from './row.ts';

// What rows are written with: ways from arguments to contents, and from contents to built-in values.

export const fieldsDict = ({ fields, items }: Contents): DictValue =>
  dictOf(fields.map((field, index) => [field, items[index]]));

export const dictFrom = (members: Record<string, Value>): DictValue => dictOf(Object.entries(members));

export const first = ({ items }: InstanceValue): Value => items[0];

export const textOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'str' ? value.value : undefined;

export const firstText = ({ items }: InstanceValue): string => textOf(items[0]) ?? '';

/** The state of a class written in C, which has neither attributes nor slots. */
export const stateless = (): State => ({});

export const noAttributes = (): State => ({ attributes: dict([], []) });

/** Leaves out the fields that are absent. */
export function contents(members: Record<string, Value | undefined>): Contents {
  const present = Object.entries(members).filter((entry): entry is [string, Value] => entry[1] !== undefined);
  return { fields: present.map(([field]) => field), items: present.map(([, item]) => item) };
}

export function instanceOf(
  { module, name }: Pick<ClassRow, 'module' | 'name'>,
  held: Contents,
): InstanceValue {
  return make('instance', { module, name, ...held });
}

/** The argument at a position or under a keyword. What a library stored may have an underscore before it. */
export function argument(
  { positional, keywords }: Arguments,
  position: number,
  name: string,
): Value | undefined {
  return positional.at(position) ?? keywords.get(name) ?? keywords.get(`_${name}`);
}

/** Takes exactly these parameters. */
export function taking(...names: string[]): (given: Arguments) => Contents | undefined {
  return (given) => {
    const items = names.flatMap((name, position) => argument(given, position, name) ?? []);
    const fits = items.length === names.length && given.positional.length <= names.length;
    return fits ? { fields: names, items } : undefined;
  };
}

/** Takes one argument of a kind. */
export function takingOne(name: string, kind: Value['kind']): (given: Arguments) => Contents | undefined {
  return (given) => {
    const taken = taking(name)(given);
    return taken?.items[0].kind === kind ? taken : undefined;
  };
}

export function takeKeywords({ positional, keywords }: Arguments): Contents | undefined {
  return positional.length > 0 ? undefined : { fields: [...keywords.keys()], items: [...keywords.values()] };
}

export function sequenceItems(value: Value | undefined): Value[] | undefined {
  const target = value && dereference(value);
  return target?.kind === 'list' || target?.kind === 'tuple' ? target.items : undefined;
}

export function takeMembers({ positional }: Arguments): Contents | undefined {
  const items = positional.length === 0 ? [] : sequenceItems(positional[0]);
  return items && positional.length < 2 ? { fields: [], items } : undefined;
}

/** The pairs of a dict or of a list of pairs, and then the keywords. Nothing unless every key is a string. */
export function namedPairs({ positional, keywords }: Arguments): [string, Value][] | undefined {
  const source = positional.at(0) ?? list([]);
  const pairs =
    source.kind === 'dict'
      ? source.keys.map((key, index) => [key, source.items[index]])
      : sequenceItems(source)?.map((pair) => sequenceItems(pair) ?? []);
  if (!pairs || positional.length > 1 || pairs.some((pair) => pair.length !== 2 || pair[0].kind !== 'str'))
    return undefined;
  return [...pairs.map(([key, item]): [string, Value] => [textOf(key) ?? '', item]), ...keywords];
}

export function contentsOfPairs(pairs: Iterable<[string, Value]>): Contents {
  const all = [...pairs];
  return { fields: all.map(([key]) => key), items: all.map(([, item]) => item) };
}

export function takeEntries(given: Arguments): Contents | undefined {
  const pairs = namedPairs(given);
  return pairs && contentsOfPairs(new Map(pairs));
}

export const pairsOf = ({ fields, items }: Contents): Value =>
  list(fields.map((field, index) => tuple([str(field), items[index]])));

/** Rows that differ only in their names. */
export function rowsNamed(names: string, row: Omit<ClassRow, 'name'>): ClassRow[] {
  return names.split(/\s+/).map((name) => ({ ...row, name }));
}

export const EMPTY_DICT = dict([], []);

export const members = ({ items }: InstanceValue): Value => list(items);

export const soleDict = ({ items: [item] }: InstanceValue): DictValue =>
  item.kind === 'dict' ? item : EMPTY_DICT;

/** Of a range, or of an instance whose items begin with its start, stop and step. */
export function rangeItems(range: ValueOf<'range' | 'instance'>): Value[] {
  const [start, stop, step] = range.items.map((item, index) =>
    item.kind === 'int' ? BigInt(item.text) : BigInt(index === 2),
  );
  const length = rangeLength(start, stop, step);
  // Each item costs a node as well as its digits, so it is charged as a short row.
  cellCount([length, 8 + Math.max(String(start).length, String(stop).length)], range);
  return Array.from({ length }, (_, index) => int(start + BigInt(index) * step));
}

export const field = (value: InstanceValue, name: string): Value | undefined =>
  member(fieldsDict(value), name);

export const numberOf = (value: Value | undefined): number =>
  value?.kind === 'int' ? Number(value.text) : 0;
