import { float, int, make } from '../../value/build.ts';
import { parseIsoDate, parseIsoDateTime } from '../../value/iso.ts';
import { INVALID_DATE, jsBigInt, jsDate, jsNumber } from '../../value/javascript.ts';
import type { NumberValue, Value } from '../../value/model.ts';
import { isSafeIntegerText } from '../../value/numbers.ts';
import { epochMilliseconds } from '../../value/zones.ts';
import type { Encoding } from '../engine/encoding.ts';
import { expectParsed } from '../engine/payloads.ts';

// How the JavaScript libraries all spell numbers and dates, in both directions.

/** `JSON.parse` makes a double of every number. */
export const JSON_PARSE: Encoding['parser'] = {
  number: (number) =>
    number.kind === 'int' && number.text.length < 16 && number.text !== '-0'
      ? number
      : jsNumber(Number(number.text), number),
};

/** A finite number as JavaScript prints it: the very same node, if it is spelled so already. */
export function printedNumber(number: NumberValue): NumberValue {
  const printed = String(Number(number.text));
  if (printed === number.text && !('subtype' in number)) return number;
  return /[.e]/.test(printed) ? float(printed) : int(printed);
}

/** JavaScript prints a large double with no point or exponent. Digits that no double gives stay an integer. */
export function asDouble(value: Value): Value {
  const isDouble =
    value.kind === 'int' && !isSafeIntegerText(value.text) && String(Number(value.text)) === value.text;
  return isDouble ? float(value.text, value) : value;
}

export function readBigInt(json: Value): Value {
  return jsBigInt(
    expectParsed(json, 'a string of digits', (text) => /^-?\d+$/.exec(text)?.[0], 'SyntaxError'),
    json,
  );
}

/** A Date's `toISOString()`, which is null for an invalid one. Nothing for any other value. */
export function isoStringOf(value: Value): string | null | undefined {
  if (value.kind === 'datetime') return new Date(epochMilliseconds(value)).toISOString();
  if (value.kind !== 'builtin' || value.name !== 'Date') return undefined;
  return value.text === INVALID_DATE ? null : value.text;
}

function parseDate(text: string): Value | undefined {
  if (/^(?:[+-]\d{6}|0000)-/.test(text))
    return Number.isNaN(Date.parse(text)) ? undefined : jsDate(Date.parse(text));
  const time = parseIsoDateTime(parseIsoDate(text) ? `${text}T00:00Z` : text);
  if (!time?.zone) return time && make('datetime', { ...time, zone: { kind: 'local' } });
  return jsDate(epochMilliseconds(time));
}

export function readDate(json: Value | undefined): Value {
  return expectParsed(json, 'a time such as "2020-01-02T03:04:05.006Z"', parseDate);
}

export function readUrl(json: Value | undefined): Value {
  const parse = (text: string): string | undefined => (URL.canParse(text) ? text : undefined);
  return make('url', { text: expectParsed(json, 'a URL', parse, 'TypeError') });
}
