import { float, int } from '../../value/build.ts';
import { perShape, repeatedKeys } from '../../value/members.ts';
import type { DictValue, NumberValue, Value } from '../../value/model.ts';
import { floatText } from '../../value/numbers.ts';
import { transform } from '../../value/walk.ts';
import type { Encoding } from './encoding.ts';
import type { Reader } from './reader.ts';

/** At most 15 digits, no exponent and no padding zeros: Python would print it the same way. */
const PLAINLY_SHORTEST = /^-?(?:[1-9]\d*\.(?:0|\d*[1-9])|0\.0{0,3}[1-9](?:\d*[1-9])?)$/;

export function pythonNumber(number: NumberValue): Value {
  if (number.kind === 'int') return number.text === '-0' ? int(0, number) : number;
  if (number.text.length <= 16 && PLAINLY_SHORTEST.test(number.text)) return number;
  const text = floatText(Number(number.text));
  return text === number.text ? number : float(text, number);
}

/** The last value of each repeated key, at the first one's position. */
export function lastKeyWins(object: DictValue, repeats = repeatedKeys(object.keys)): DictValue {
  if (repeats.length === 0) return object;
  const items = object.items.slice();
  for (const [first, repeat] of repeats) items[first] = items[repeat];
  const dropped = new Set(repeats.map(([, repeat]) => repeat));
  const stays = (_: Value, index: number): boolean => !dropped.has(index);
  return { ...object, keys: object.keys.filter(stays), items: items.filter(stays) };
}

/** What the library's JSON parser makes of this JSON before any tag is read. */
export function libraryParse(json: Value, { parser }: Encoding, reader: Reader): Value {
  parser?.check?.(json, reader);
  const readNumber = parser?.number ?? pythonNumber;
  const repeatsOf = perShape(repeatedKeys);
  return transform(json, (value) => {
    if (value.kind === 'int' || value.kind === 'float') return readNumber(value, reader);
    return value.kind === 'dict' && !parser?.keepsDuplicates
      ? lastKeyWins(value, repeatsOf(value.keys))
      : value;
  });
}
