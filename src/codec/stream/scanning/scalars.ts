// Numbers and the bare words, from the tape's input to its output.

import { LIMITS } from '../../value/limits.ts';
import type { Tape } from './tape.ts';

const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const LETTER_E = 0x65;
const MOST_DIGITS = LIMITS.digits;
// Four letters each, as one word.
const TRUE = 0x65757274;
const FALS = 0x736c6166;
const NULL = 0x6c6c756e;

const NON_FINITE = ['NaN', 'Infinity', '-Infinity'];
const LONGEST_WORD = '-Infinity'.length;

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;

function copyNumber({ input, output, end, isFinal }: Tape, from: number, to: number): number {
  const shift = to - from;
  let at = from;
  let byte = input[at];
  if (byte === MINUS) {
    output[at + shift] = byte;
    byte = input[++at];
  }
  const first = at;
  for (; isDigit(byte); byte = input[++at]) output[at + shift] = byte;
  if (at === first || (at > first + 1 && input[first] === ZERO)) return 0;
  if (byte === DOT) {
    output[at + shift] = byte;
    for (byte = input[++at]; isDigit(byte); byte = input[++at]) output[at + shift] = byte;
    if (input[at - 1] === DOT) return 0;
  }
  if ((byte | 0x20) === LETTER_E) {
    output[at + shift] = byte;
    byte = input[++at];
    if (byte === MINUS || byte === PLUS) output[at++ + shift] = byte;
    for (byte = input[at]; isDigit(byte); byte = input[++at]) output[at + shift] = byte;
    if (!isDigit(input[at - 1])) return 0;
  }
  return (at === end && !isFinal) || at - first > MOST_DIGITS ? 0 : at - from;
}

/** Gives the length of a number, `true`, `false` or `null` that is known to be whole and sound, and otherwise 0. */
export function copyScalar(tape: Tape, from: number, to: number): number {
  if (tape.input[from] <= NINE) return copyNumber(tape, from, to);
  const word = tape.inputView.getInt32(from, true);
  tape.outputView.setInt32(to, word, true);
  tape.output[to + 4] = LETTER_E;
  return word === TRUE || word === NULL ? 4 : word === FALS && tape.input[from + 4] === LETTER_E ? 5 : 0;
}

const wordAt = ({ input, at, end }: Tape): string =>
  String.fromCharCode(...input.subarray(at, Math.min(at + LONGEST_WORD, end)));

/** Writes null for NaN or an infinity where the tape stands, and says whether there was one. */
export function nullNonFinite(tape: Tape): boolean {
  const start = wordAt(tape);
  const word = NON_FINITE.find((name) => start.startsWith(name));
  if (!word) return false;
  tape.outputView.setInt32(tape.size, NULL, true);
  tape.at += word.length;
  tape.size += 4;
  return true;
}

/** Why there is no scalar where the tape stands: its end has yet to arrive, or it has a fault. */
export function whyNoScalar(tape: Tape): 'starved' | 'digits' | 'number' | 'value' {
  const { input, at, end } = tape;
  let after = at;
  while (after < end && /[\w.+-]/.test(String.fromCharCode(input[after]))) after++;
  const isNumber = /^-?\d/.test(wordAt(tape));
  if (after - at > MOST_DIGITS + Number(input[at] === MINUS)) return isNumber ? 'digits' : 'value';
  return after === end && !tape.isFinal ? 'starved' : isNumber ? 'number' : 'value';
}
