// The printed values that have no brackets to fill, each with the pattern that finds it.

import { bool, list, nullValue } from '../../../value/build.ts';
import { fromHex } from '../../../value/bytes.ts';
import {
  jsBytes,
  jsDate,
  jsFunction,
  jsMap,
  jsNumber,
  jsSet,
  jsSymbol,
  jsUndefined,
} from '../../../value/javascript.ts';
import type { Span, Value } from '../../../value/model.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { guessed, numberOf, regexOf } from '../meaning.ts';
import { NUMERAL, REGEX } from '../tokens.ts';
import { leftOut } from './left-out.ts';
import { BARE_DATE, BUFFER, FUNCTION, GETTER, MORE_ITEMS, SPELLED_DATE, TOO_DEEP } from './patterns.ts';

type Leaf = readonly [starts: RegExp, RegExp, (match: RegExpExecArray, at: Span, scanner: Scanner) => Value];

export const WORDS: ReadonlyMap<string, (at: Span) => Value> = new Map<string, (at: Span) => Value>([
  ['null', nullValue],
  ['true', (at) => bool(true, at)],
  ['false', (at) => bool(false, at)],
  ['undefined', jsUndefined],
  ['NaN', (at) => jsNumber(NaN, at)],
  ['Infinity', (at) => jsNumber(Infinity, at)],
]);

const EMPTIES: ReadonlyMap<string, (at: Span) => Value> = new Map<string, (at: Span) => Value>([
  ['Array', (at) => list([], at)],
  ['Set', (at) => jsSet([], at)],
  ['Map', (at) => jsMap([], [], at)],
]);

function tooDeep([text, inNode, inBrowser, size]: RegExpExecArray, at: Span, scanner: Scanner): Value {
  const empty = size === '0' && EMPTIES.get(inBrowser)?.(at);
  const name = inNode ?? inBrowser ?? (text.startsWith('[') ? 'Array' : 'Object');
  return empty || leftOut(scanner, name, inNode ? 'depth' : 'folded', at);
}

function spelledDate([, text]: RegExpExecArray, at: Span, scanner: Scanner): Value {
  const guess = 'A browser prints a Date without its milliseconds, so they are taken to be 0.';
  return guessed(scanner, jsDate(Date.parse(text), at), 'Date', guess);
}

function buffer([, name, digits, rest]: RegExpExecArray, at: Span, scanner: Scanner): Value {
  const data = fromHex(digits.replaceAll(' ', ''));
  return data && !rest ? jsBytes('Buffer', data, at) : leftOut(scanner, name ?? 'ArrayBuffer', 'bytes', at);
}

/** In order of trial, each after the characters that it can start with. */
// prettier-ignore
const LEAVES: readonly Leaf[] = [
  [/[\d+-]/, BARE_DATE, ([text], at) => jsDate(Date.parse(text), at)],
  [/[\d.-]/, new RegExp(`-?${NUMERAL.source}`, 'y'), ([text], at, scanner) => numberOf(scanner, text, at)],
  [/-/, /-Infinity\b/y, (_, at) => jsNumber(-Infinity, at)],
  [/\//, REGEX, ([, source, flags], at, scanner) => regexOf(scanner, source, flags, at)],
  [/I/, /Invalid Date/y, (_, at) => jsDate(NaN, at)],
  [/[DMTWFS]/, SPELLED_DATE, spelledDate],
  [/S/, /Symbol\((?!['"`])((?:[^()\n]|\([^()\n]{0,200}\)){0,400})\)/y, ([, text], at) => jsSymbol(text, at)],
  [/</, BUFFER, buffer],
  [/</, /<(?:pending|items unknown)>/y, (_, at, scanner) => scanner.opaque('state', at)],
  [/\[/, FUNCTION, ([, name, isClass, own], at) => jsFunction(name ?? own ?? '', isClass ? 'class' : 'function', at)],
  [/[ƒa]/, /(?:async )?ƒ\*?(?: ([\w$]*)\([^()\n]{0,200}\))?/y, ([, name = ''], at) => jsFunction(name, 'function', at)],
  [/\[/, /\[Setter\]/y, (_, at) => jsUndefined(at)],
  [/[[(]/, GETTER, (_, at, scanner) => leftOut(scanner, 'getter', 'getter', at)],
  [/[[{A-Z]/, TOO_DEEP, tooDeep],
  [/\./, MORE_ITEMS, (_, at, scanner) => leftOut(scanner, 'rest', 'items', at)],
  [/[.…]/, /…|\.\.\.(?=\s*[,\]}])/y, (_, at, scanner) => leftOut(scanner, 'rest', 'folded', at)],
];

const leavesByStart = new Map<string, Leaf[]>();

export function readLeaf(scanner: Scanner): Value | undefined {
  const { next, at: start } = scanner;
  let leaves = leavesByStart.get(next);
  if (!leaves) leavesByStart.set(next, (leaves = LEAVES.filter(([starts]) => starts.test(next))));
  for (const [, pattern, build] of leaves) {
    const match = scanner.take(pattern);
    if (match) return build(match, scanner.spanFrom(start), scanner);
  }
  return undefined;
}
