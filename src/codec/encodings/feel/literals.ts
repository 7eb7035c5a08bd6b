import { bool, float, int, make, nullValue, str, tuple } from '../../value/build.ts';
import { durationOf } from '../../value/calendar.ts';
import {
  isoDate,
  isoDateTime,
  isoDuration,
  isoMonths,
  isoTime,
  parseIsoDate,
  parseIsoDateTime,
  parseIsoTime,
} from '../../value/iso.ts';
import type { Clock, Kind, Value, ValueOf } from '../../value/model.ts';
import { floatRepr, isFiniteText } from '../../value/numbers.ts';
import { isKnownZone, utcOffset } from '../../value/zones.ts';

/** One kind of FEEL literal. With `asLibrary`, `read` gives what pySFeel gives in place of what is meant. */
interface Literal<K extends Kind = Kind> {
  kind: K;
  pattern: RegExp;
  /** Gives nothing for a value that has no such literal. */
  write(value: ValueOf<K>): string | undefined;
  /** Gives nothing for text of the right form that names no value, such as February 30. */
  read(match: RegExpExecArray, asLibrary: boolean): Value | undefined;
}

const literal = <K extends Kind>(row: Literal<K>): Literal => row as Literal;

const CLOCK = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d(?::\d\d)?)?`;
const ZONE = String.raw`(?:@([\w/+-]+))?`;

function inZone<T extends Clock>(clock: T | undefined, key: string | undefined): T | undefined {
  if (!clock || key === undefined) return clock;
  return clock.zone || !isKnownZone(key)
    ? undefined
    : { ...clock, zone: { kind: 'named', library: 'zoneinfo', key } };
}

function readDuration(match: RegExpExecArray, asLibrary: boolean): Value | undefined {
  const [, sign, days = '0', hours = '0', minutes = '0', seconds = '0', fraction = ''] = match;
  const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  // pySFeel multiplies as floats and then cuts, so 1.001 seconds loses its millisecond too.
  const microseconds = asLibrary
    ? (Math.trunc(Number(`${seconds}.${fraction}`) * 1000) % 1000) * 1000
    : Number(fraction.slice(0, 6).padEnd(6, '0'));
  const duration = durationOf((whole * 1_000_000n + BigInt(microseconds)) * (sign ? -1n : 1n));
  return duration && make('timedelta', duration);
}

/** The literals that JSON has no form for. */
export const TEMPORAL: readonly Literal[] = [
  literal({
    kind: 'date',
    pattern: /^\d{4}-\d\d-\d\d$/,
    write: isoDate,
    read: ([text]) => {
      const date = parseIsoDate(text);
      return date && make('date', date);
    },
  }),
  literal({
    kind: 'time',
    pattern: new RegExp(`^(${CLOCK})${ZONE}$`),
    write: isoTime,
    read: ([, text, key]) => {
      const clock = inZone(parseIsoTime(text, 'dateutil'), key);
      return clock && make('time', clock);
    },
  }),
  literal({
    kind: 'datetime',
    pattern: new RegExp(String.raw`^(\d{4}-\d\d-\d\dT${CLOCK})${ZONE}$`),
    write: (value) => isoDateTime(value),
    read: ([, text, key]) => {
      const time = inZone(parseIsoDateTime(text, 'dateutil'), key);
      return time && make('datetime', time);
    },
  }),
  literal({
    kind: 'timedelta',
    pattern:
      /^(-?)P(?=.)(?:(\d{1,20})D)?(?:T(?=.)(?:(\d{1,20})H)?(?:(\d{1,20})M)?(?:(\d{1,20})(?:\.(\d+))?S)?)?$/,
    write: (value) => isoDuration(value, { width: 1, zeroFraction: true }),
    read: readDuration,
  }),
  literal({
    kind: 'months',
    pattern: /^(-?)P(?=.)(?:(\d{1,20})Y)?(?:(\d{1,20})M)?$/,
    write: ({ text }) => isoMonths(BigInt(text)),
    read: ([, sign, years = '0', months = '0'], asLibrary) => {
      const count = (BigInt(years) * 12n + BigInt(months)) * (sign ? -1n : 1n);
      return asLibrary ? int(count) : make('months', { text: String(count) });
    },
  }),
];

/** What else may stand at the end of a range. */
const SIMPLE: readonly Literal[] = [
  literal({
    kind: 'int',
    pattern: /^-?(?:0|[1-9]\d*)$/,
    write: ({ text }) => text,
    read: ([text], asLibrary) => (asLibrary ? float(Number(text)) : int(text)),
  }),
  literal({
    kind: 'float',
    pattern: /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i,
    write: ({ text }) => (isFiniteText(text) ? text : floatRepr(Number(text))),
    read: ([text], asLibrary) => float(asLibrary ? Number(text) : text),
  }),
  literal({
    kind: 'str',
    pattern: /^"([^"\\]*)"$/,
    write: ({ value }) => (/^[a-z\d]+$/i.test(value) ? `"${value}"` : undefined),
    read: ([, text]) => str(text),
  }),
  literal({ kind: 'null', pattern: /^null$/, write: () => 'null', read: () => nullValue() }),
  literal({
    kind: 'bool',
    pattern: /^(?:true|false)$/,
    write: ({ value }) => String(value),
    read: ([text]) => bool(text === 'true'),
  }),
];

const LITERALS = [...TEMPORAL, ...SIMPLE];

export function writeLiteral(value: Value): string | undefined {
  return LITERALS.find(({ kind }) => kind === value.kind)?.write(value);
}

/** `invalid` is text in a literal's form that names no value. Anything else, such as an expression, gives nothing. */
export function readLiteral(text: string, asLibrary: boolean): Value | 'invalid' | undefined {
  for (const { pattern, read } of LITERALS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const value = read(match, asLibrary);
    if (!asLibrary) return value ?? 'invalid';
    if (value?.kind === 'float' && /e/i.test(text)) return undefined;
    return value && hasUnreadableOffset(value) ? undefined : (value ?? nullValue());
  }
  return undefined;
}

/** FEEL's offsets are whole minutes, and for a datetime at most 14 hours. */
export function hasUnreadableOffset(value: Value): boolean {
  if (value.kind !== 'time' && value.kind !== 'datetime') return false;
  const offset = Math.abs(utcOffset(value) ?? 0);
  return offset % 60 !== 0 || (value.kind === 'datetime' && offset > 14 * 3600);
}

const END = String.raw`("[^"\\]*"|[^\s".]+(?:\.[^\s".]+)?)`;
const RANGE = new RegExp(String.raw`^([[(\]])\s*${END}\s*\.\.\s*${END}\s*([\])[])$`);

/** pySFeel holds a range as a tuple of bracket, low, high and bracket. */
export function writeRange(items: Value[]): string | undefined {
  if (items.length !== 4) return undefined;
  const [opening, , , closing] = items.map((item) => (item.kind === 'str' ? item.value : ''));
  if (!['[', '('].includes(opening) || ![']', ')'].includes(closing)) return undefined;
  const [low, high] = [writeLiteral(items[1]), writeLiteral(items[2])];
  return low && high && `${opening}${low} .. ${high}${closing}`;
}

export function readRange(text: string, asLibrary: boolean): Value | 'invalid' | undefined {
  const match = RANGE.exec(text);
  if (!match) return undefined;
  const [low, high] = [readLiteral(match[2], asLibrary), readLiteral(match[3], asLibrary)];
  if (!low || !high) return undefined;
  if (low === 'invalid' || high === 'invalid') return 'invalid';
  // `]1..5[` is another spelling of `(1..5)`.
  const items = [str(match[1] === '[' ? '[' : '('), low, high, str(match[4] === ']' ? ']' : ')')];
  return asLibrary ? tuple(items) : make('interval', { items });
}
