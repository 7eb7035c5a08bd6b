// Builds values as JavaScript does, and says where that is not what was typed.

import { dict, int } from '../../value/build.ts';
import { jsBigInt, jsNumber, jsObject, jsRegExp } from '../../value/javascript.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import { repeatedKeys } from '../../value/members.ts';
import type { DictValue, Span, Value } from '../../value/model.ts';
import { quantityKey } from '../../value/numbers.ts';
import { preview } from '../../value/preview.ts';
import { MOST_LISTED } from '../../value/problems.ts';
import { isArrayIndex, shorten } from '../../value/strings.ts';
import { replacing } from '../scanning/repairs.ts';
import type { Scanner } from '../scanning/scanner.ts';

const SMALL_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;

const shown = (value: Value): string => preview(value, 40, 'javascript');

/** `written` is a `NUMERAL`, perhaps after a minus sign. */
export function numberOf(scanner: Scanner, written: string, at: Span): Value {
  if (SMALL_INTEGER.test(written)) return int(written, at);
  if (written.length > LIMITS.digits) throw new LimitError('digits', 'This number', at);
  const sign = written.startsWith('-') ? '-' : '';
  const bare = written.slice(sign.length).replaceAll('_', '');
  if (bare.endsWith('n')) return jsBigInt(sign + BigInt(bare.slice(0, -1)), at);
  const isOldOctal = /^0[0-7]+$/.test(bare);
  const numeral = isOldOctal ? `0o${bare}` : bare;
  const size = Number(numeral);
  const isWhole = /^(?:0[xob]|\d+$)/i.test(numeral);
  const exact = isWhole ? String(BigInt(numeral)) : numeral.replace(/^\./, '0.').replace(/\.(?!\d)/, '');
  const typed = shorten(written, 40);
  if (!Number.isFinite(size) || quantityKey(exact) !== quantityKey(String(size))) {
    const message = `A JavaScript number cannot hold ${typed}, so it is ${sign}${size}.`;
    const fix = isWhole ? replacing('Make it a BigInt', at, `${sign}${exact}n`) : undefined;
    scanner.findings.frequentWarning('number-rounded', message, at, fix);
  } else if (isOldOctal && size !== Number(bare)) {
    const message = `The leading zero makes ${typed} octal, so it is ${sign}${size}. Modules and TypeScript refuse it.`;
    scanner.findings.frequentWarning('octal-number', message, at);
  } else if (/\.\d*0$/.test(bare)) {
    const message = `JavaScript keeps a number's value and not its spelling, so ${typed} is ${sign}${size}.`;
    scanner.noteOnce('number-spelling', message, at);
  }
  return jsNumber(sign ? -size : size, at);
}

export function regexOf(scanner: Scanner, source: string, flags: string, at: Span): Value {
  const regex = jsRegExp(source, flags, at);
  if (regex) return regex;
  const message = `Found the flags ${shorten(flags, 20)}, but expected some of d, g, i, m, s, u, v and y, each once.`;
  scanner.findings.error('invalid-argument', message, at);
  return scanner.opaque('RegExp', at);
}

export function reportRepeatedKey(scanner: Scanner, first: Value, repeat: Value): void {
  const message = `The key ${shown(repeat)} appears more than once. JavaScript keeps only the last value, in the place of the first.`;
  const related = { start: first.start, end: first.end, message: 'It first appears here.' };
  scanner.findings.frequentWarning('duplicate-key', message, repeat, { related });
}

/** Whether an object lists these keys as they stand. */
export const keepOrder = (keys: Value[]): boolean =>
  keys.every((key) => key.kind === 'str' && !isArrayIndex(key.value));

/** The first key that an object lists ahead of where it was typed. */
export function firstMoved(typed: Value[], listed: Value[]): Value | undefined {
  const kept = new Set(listed);
  const named = typed.filter((key) => key.kind === 'str' && kept.has(key));
  return listed.find((key, index) => key.kind === 'str' && key !== named[index]);
}

export function reportMoved(scanner: Scanner, key: Value): void {
  const message = `JavaScript lists integer keys first, from the lowest, so ${shown(key)} moves forward. A Map keeps the order that was typed.`;
  scanner.findings.frequentWarning('key-order', message, key);
}

export function objectOf(scanner: Scanner, keys: Value[], items: Value[], at: Span): DictValue {
  if (keepOrder(keys) && repeatedKeys(keys).length === 0) return dict(keys, items, at);
  const object = jsObject(keys, items, at, (first, repeat) =>
    reportRepeatedKey(scanner, keys[first], keys[repeat]),
  );
  const moved = firstMoved(keys, object.keys);
  if (moved) reportMoved(scanner, moved);
  return object;
}

/** Something that the text does not tell. `message` says in a whole sentence what is taken for granted. */
export interface Guess extends Span {
  name: string;
  message: string;
}

/** Marks a value that has just been built as resting on a guess, and lists each guess once. */
export function guessed(
  scanner: Scanner,
  value: Value,
  name: string,
  message: string,
  at: Span = value,
): Value {
  const { assumptions } = scanner.findings;
  if (assumptions.length < MOST_LISTED && !assumptions.some((known) => known.name === name))
    assumptions.push({ kind: 'guess', name, message, start: at.start, end: at.end });
  value.guess ??= message;
  return value;
}
