import type {
  BoolValue,
  DateTimeValue,
  DictValue,
  FloatValue,
  IntValue,
  Kind,
  ListValue,
  Moment,
  NumberValue,
  Span,
  StrValue,
  Value,
  ValueOf,
} from './model.ts';
import { floatText } from './numbers.ts';

// Parsers that build nodes inline should keep this member order, so that each kind has one hidden class.

export const NOWHERE: Span = { start: -1, end: -1 };

export function nullValue(at: Span = NOWHERE): ValueOf<'null'> {
  return { kind: 'null', start: at.start, end: at.end };
}

export function bool(value: boolean, at: Span = NOWHERE): BoolValue {
  return { kind: 'bool', start: at.start, end: at.end, value };
}

export function int(value: string | number | bigint, at: Span = NOWHERE): IntValue {
  return { kind: 'int', start: at.start, end: at.end, text: String(value) };
}

/** A number is spelled as Python spells it; a string is taken as the spelling. */
export function float(value: string | number, at: Span = NOWHERE): FloatValue {
  const text = typeof value === 'string' ? value : floatText(value);
  return { kind: 'float', start: at.start, end: at.end, text };
}

/** A JavaScript number: whole ones count as integers, and -0 as a float. */
export function numberValue(number: number): NumberValue {
  return Number.isSafeInteger(number) && !Object.is(number, -0) ? int(number) : float(number);
}

export function str(value: string, at: Span = NOWHERE): StrValue {
  return { kind: 'str', start: at.start, end: at.end, value };
}

export function list(items: Value[], at: Span = NOWHERE): ListValue {
  return { kind: 'list', start: at.start, end: at.end, items };
}

export function tuple(items: Value[], at: Span = NOWHERE): ValueOf<'tuple'> {
  return { kind: 'tuple', start: at.start, end: at.end, items };
}

export function dict(keys: Value[], items: Value[], at: Span = NOWHERE): DictValue {
  return { kind: 'dict', start: at.start, end: at.end, items, keys };
}

export function dictOf(entries: readonly (readonly [string, Value])[], at: Span = NOWHERE): DictValue {
  return dict(
    entries.map(([key]) => str(key)),
    entries.map(([, item]) => item),
    at,
  );
}

/** As `make('datetime', time)`, in a third of the time and memory, for the kind that documents hold by the thousand. */
export function dateTime(time: Moment, zone = time.zone, { start, end }: Span = NOWHERE): DateTimeValue {
  const { year, month, day, hour, minute, second, microsecond, fold } = time;
  const value: DateTimeValue = zone
    ? { kind: 'datetime', start, end, year, month, day, hour, minute, second, microsecond, zone }
    : { kind: 'datetime', start, end, year, month, day, hour, minute, second, microsecond };
  if (fold) value.fold = fold;
  return value;
}

/** Any other kind: `make('decimal', { text: '1.10' }, span)`. */
export function make<K extends Kind>(
  kind: K,
  content: Omit<ValueOf<K>, 'kind' | 'start' | 'end'>,
  at: Span = NOWHERE,
): ValueOf<K> {
  return { kind, start: at.start, end: at.end, ...content } as ValueOf<K>;
}
