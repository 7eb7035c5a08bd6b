import { cellAt } from './arrays.ts';
import { toLatin1 } from './bytes.ts';
import { totalMicroseconds, wallSeconds } from './calendar.ts';
import { splitPath } from './file-paths.ts';
import { isoDate } from './iso.ts';
import { dereference } from './members.ts';
import type { Value } from './model.ts';
import { decimalParts, ratioOfParts, ratioToNumber } from './numbers.ts';
import { preview } from './preview.ts';
import { compareCodePoints } from './strings.ts';
import { utcOffset } from './zones.ts';

type Ratio = [numerator: bigint, denominator: bigint];

/** A value's place among those that Python can compare it with, which are those of its family. */
type Rank = { family: string } & (
  | { text: string }
  | { nearest: number; exact: () => Ratio }
  | { items: Value[] }
  /** Can be found equal to another, but never less. */
  | { identity: string }
);

/** Two numbers that differ only this far out are as good as equal, and exact powers would be slow. */
const MAX_EXPONENT = 5000;

function ratioOfDecimal(text: string): Ratio {
  const parts = decimalParts(text);
  if (!parts) return [text.startsWith('-') ? -1n : 1n, 0n];
  return ratioOfParts({
    ...parts,
    exponent: Math.max(-MAX_EXPONENT, Math.min(parts.exponent, MAX_EXPONENT)),
  });
}

function ratioOfFloat(number: number): Ratio {
  if (!Number.isFinite(number)) return [number < 0 ? -1n : 1n, 0n];
  let [scaled, denominator] = [number, 1n];
  while (!Number.isInteger(scaled)) [scaled, denominator] = [scaled * 2, denominator * 2n];
  return [BigInt(scaled), denominator];
}

function counted(family: string, count: bigint): Rank {
  return { family, nearest: Number(count), exact: () => [count, 1n] };
}

function rankOf(value: Value): Rank {
  if (value.kind === 'enum' && value.valued && value.value) return rankOf(value.value);
  switch (value.kind) {
    case 'ref':
      return rankOf(dereference(value));
    case 'npscalar':
      return rankOf(cellAt(value, 0));
    case 'bool':
      return counted('number', BigInt(value.value));
    case 'int':
    case 'decimal':
      return { family: 'number', nearest: Number(value.text), exact: () => ratioOfDecimal(value.text) };
    case 'float':
      return { family: 'number', nearest: Number(value.text), exact: () => ratioOfFloat(Number(value.text)) };
    case 'fraction': {
      const ratio: Ratio = [value.numerator, value.denominator];
      return { family: 'number', nearest: ratioToNumber(...ratio), exact: () => ratio };
    }
    case 'str':
      return { family: 'str', text: value.value };
    case 'bytes':
      return { family: 'bytes', text: toLatin1(value.data) };
    case 'uuid':
      return { family: 'uuid', text: value.text };
    case 'path':
      return { family: value.className.replace('Pure', ''), text: splitPath(value).parts.join('\0') };
    case 'date':
      return { family: 'date', text: isoDate(value) };
    case 'time':
    case 'datetime': {
      const offset = utcOffset(value);
      const seconds = wallSeconds({ year: 1970, month: 1, day: 1, ...value }) - (offset ?? 0);
      const family = `${offset === undefined ? 'naive' : 'aware'} ${value.kind}`;
      return counted(family, BigInt(seconds) * 1_000_000n + BigInt(value.microsecond));
    }
    case 'timedelta':
      return counted('timedelta', totalMicroseconds(value));
    case 'tuple':
    case 'namedtuple':
      return { family: 'tuple', items: value.items };
    default:
      return { family: value.kind, identity: preview(value, 1000) };
  }
}

/** Negative, zero or positive; NaN where Python's `<` raises. */
function compare(left: Rank, right: Rank): number {
  if (left.family !== right.family) return NaN;
  if ('text' in left && 'text' in right) return compareCodePoints(left.text, right.text);
  if ('identity' in left && 'identity' in right) return left.identity === right.identity ? 0 : NaN;
  if ('nearest' in left && 'nearest' in right) {
    if (left.nearest !== right.nearest) return left.nearest - right.nearest;
    const [[a, b], [c, d]] = [left.exact(), right.exact()];
    return Number(a * d - c * b);
  }
  if (!('items' in left && 'items' in right)) return NaN;
  for (let index = 0; index < left.items.length && index < right.items.length; index++) {
    const order = compare(rankOf(left.items[index]), rankOf(right.items[index]));
    if (order !== 0) return order;
  }
  return left.items.length - right.items.length;
}

/** Negative, zero or positive, as Python's `<` has it. NaN where that raises. */
export function compareValues(left: Value, right: Value): number {
  const ranks = [rankOf(left), rankOf(right)] as const;
  return ranks.some((rank) => 'identity' in rank) ? NaN : compare(...ranks);
}

/** Python's `sorted()`, or the values as they are when some cannot be compared. */
export function sortedIfComparable(values: Value[]): Value[] {
  let comparable = true;
  const ranked = values
    .map((value) => ({ value, rank: rankOf(value) }))
    .sort((left, right) => {
      const order = comparable ? compare(left.rank, right.rank) : 0;
      comparable &&= !Number.isNaN(order);
      return order;
    });
  return comparable ? ranked.map(({ value }) => value) : values;
}
