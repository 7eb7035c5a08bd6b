// What unquoted text means. The package's own numbers are doubles, which lose digits and their spelling.

import { bool, float, int, nullValue, str } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import { bigInteger, looseFloat, looseInteger } from '../config/numbers.ts';

type Row = readonly [spelling: RegExp, build: (text: string, at: Span) => Value | undefined];

const SHARED: readonly Row[] = [
  [/^(?:~|null|Null|NULL|)$/, (_, at) => nullValue(at)],
  [/^(?:true|True|TRUE|false|False|FALSE)$/, (text, at) => bool(/^t/i.test(text), at)],
  [/^[+-]?\.(?:inf|Inf|INF)$/, (text, at) => float(text[0] === '-' ? '-Infinity' : 'Infinity', at)],
  [/^\.(?:nan|NaN|NAN)$/, (_, at) => float('NaN', at)],
];

const CORE_SCHEMA: readonly Row[] = [
  ...SHARED,
  [/^(?:[+-]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, looseInteger],
  [/^[+\-.\d]/, looseFloat],
];

function baseSixty(text: string, at: Span): Value {
  const [digits, fraction] = text.replace(/^[+-]|_/g, '').split('.') as [string, string?];
  const whole = digits.split(':').reduce((sum, part) => sum * 60n + bigInteger(part, at), 0n);
  const sign = text[0] === '-' ? '-' : '';
  return fraction === undefined ? int(sign + whole, at) : float(`${sign}${whole}.${fraction || '0'}`, at);
}

const plain = (text: string): string => text.replaceAll('_', '');

/** As PyYAML reads it, which leaves out the standard's `y` and `n`. */
const OLD_SCHEMA: readonly Row[] = [
  ...SHARED,
  [/^(?:yes|Yes|YES|on|On|ON)$/, (_, at) => bool(true, at)],
  [/^(?:no|No|NO|off|Off|OFF)$/, (_, at) => bool(false, at)],
  [/^[+-]?0_*[0-7][0-7_]*$/, (text, at) => looseInteger(plain(text).replace('0', '0o'), at)],
  [
    /^[+-]?(?:0|[1-9][\d_]*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/,
    (text, at) => looseInteger(plain(text), at),
  ],
  [/^[+-]?(?:[1-9][\d_]*(?::[0-5]?\d){1,20}|\d[\d_]*(?::[0-5]?\d){1,20}\.[\d_]*)$/, baseSixty],
  [/^(?:[+-]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][+-]\d+)?$/, (text, at) => looseFloat(plain(text), at)],
];

export type YamlVersion = '1.1' | '1.2';

export function plainScalar(text: string, version: YamlVersion, at: Span): Value {
  const row = (version === '1.1' ? OLD_SCHEMA : CORE_SCHEMA).find(([spelling]) => spelling.test(text));
  return row?.[1](text, at) ?? str(text, at);
}

/** A quick way past the words and numbers that both versions agree on. */
export const mayDifferByVersion = (text: string): boolean =>
  /^(?:yes|no|on|off)$|^[+\-.\d]/i.test(text) && !/^[1-9]\d*(?:\.\d+)?$/.test(text);

/** YAML 1.1 has a type for these, and 1.2 has none. */
export const TIMESTAMP =
  /^\d{4}-\d\d-\d\d(?:$|(?:[Tt]| +)\d\d?:\d\d:\d\d(?:\.\d*)? *(?:Z|[+-]\d\d?(?::\d\d)?)?$)/;
