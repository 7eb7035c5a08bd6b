import { list } from '../../../value/build.ts';
import { instanceOf } from '../../../value/classes/contents.ts';
import { moduleOfNamedtuple } from '../../../value/classes/namedtuples.ts';
import type { ClassRow } from '../../../value/classes/row.ts';
import { classRows } from '../../../value/classes/table.ts';
import type { InstanceValue, Value } from '../../../value/model.ts';
import type { Call } from '../../constructors/call.ts';
import { incomplete } from '../unknown-objects.ts';

// Calls of the classes in `value/classes/rows.ts`. One whose arguments do not fit its row is some other class's.

const lastName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

const SHORT_NAMES = new Map(Object.entries({ pd: 'pandas', np: 'numpy', os: 'posix' }));

/** Whether a name could be the row's. A word such as `max` is so only after its module. */
function isFromPackage(name: string, { module, printedAs = '', aliases = [] }: ClassRow): boolean {
  if (name === printedAs || aliases.includes(name)) return true;
  if (!name.includes('.')) return /^[A-Z]|_/.test(name) || !printedAs.includes('.');
  const [first] = name.split('.');
  const parts = module.split('.');
  return parts.includes(first) || parts[0] === SHORT_NAMES.get(first) || parts[0] === `${first}_core`;
}

/** Whether a list among the arguments has a `...` in it, at any depth of lists. */
export function hasEllipsis(nested: Value): boolean {
  const pending = [nested];
  for (let value = pending.pop(); value; value = pending.pop()) {
    if (value.kind === 'opaque' && value.name === 'ellipsis') return true;
    if (value.kind === 'list') for (const item of value.items) pending.push(item);
  }
  return false;
}

const ROUNDED = 'torch prints 4 decimals, so this may be rounded. Print x.tolist() for every digit.';

/** The instance that a call makes of one row's class, if its arguments fit. */
export function instanceFromCall(row: ClassRow, call: Call): Value | undefined {
  const { items, keywords, scanner, start, end } = call;
  const named = items.flatMap((item, index) => (keywords[index] ? [[keywords[index], item] as const] : []));
  const positional = items.filter((_, index) => keywords[index] === undefined);
  const contents = row.take?.({ positional, keywords: new Map(named) });
  if (!contents) return undefined;
  const value: InstanceValue = { ...instanceOf(row, contents), start, end };
  if (row.repr !== 'printed') return value;
  if (row.name === 'Tensor' && /\.\d{4}\b/.test(scanner.text.slice(start, end)) && call.name === 'tensor')
    scanner.noteOnce('array-rounded', ROUNDED, call);
  // Source code names the module, and is not laid out as the repr is.
  const printed = call.name === (row.printedAs ?? row.name) ? scanner.text.slice(start, end) : undefined;
  if (!items.some(hasEllipsis) && !keywords.includes('length'))
    return printed ? { ...value, printed } : value;
  const specimen = instanceOf(row, { fields: ['data'], items: [list([])] });
  return incomplete(scanner, call, { specimen, str: printed, advice: 'Print x.tolist() to see all of it.' });
}

function knownNamedtuple({ name, items, keywords, start, end }: Call): Value | undefined {
  const module = moduleOfNamedtuple(lastName(name), keywords);
  if (!module || keywords.length !== items.length) return undefined;
  return {
    kind: 'namedtuple',
    start,
    end,
    items,
    module,
    name: lastName(name),
    fields: keywords as string[],
  };
}

/** Whether a call of this name is no known class's, whatever its arguments, unless it is a known namedtuple. */
export function namesNoKnownClass(name: string): boolean {
  const rows = classRows.get().BY_CALLED_NAME.get(lastName(name)) ?? [];
  return !rows.some((row) => isFromPackage(name, row)) && !classRows.get().weekdayNamed(name);
}

/** `isRecursive` says that something inside the call refers back to it, which no class with a `str` can print. */
export function valueOfKnownClass(call: Call, isRecursive: boolean): Value | undefined {
  const { name, items, keywords } = call;
  for (const row of classRows.get().BY_CALLED_NAME.get(lastName(name)) ?? []) {
    const isOwnClass = row.isCommonName && !name.includes('.') && keywords[0] && keywords[0] !== 'empty';
    if (isOwnClass || (isRecursive && row.str) || !isFromPackage(name, row)) continue;
    const value = instanceFromCall(row, call);
    if (value) return value;
  }
  if (keywords.length > 0) return knownNamedtuple(call);
  const weekday =
    items.length === 1 && items[0].kind === 'int' && classRows.get().weekdayNamed(name, items[0]);
  return weekday ? { ...weekday, start: call.start, end: call.end } : undefined;
}
