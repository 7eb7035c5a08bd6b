import { codePointLabel } from '../../syntax/scanning/characters.ts';
import { LimitError } from '../../value/limits.ts';
import { shorten } from '../../value/strings.ts';
import { EXCERPT_REACH } from '../limits.ts';
import { Stop, type Alternative, type StreamProblem } from '../stop.ts';
import type { Fault, Level } from './reformatter.ts';
import { decodeUtf8, excerptBetween } from './stretch.ts';
import type { Tape } from './tape.ts';

/** Enough bytes for the characters that an excerpt shows on one side. */
export const CONTEXT_BYTES = EXCERPT_REACH * 4;

interface Scene {
  /** What stands there, as a message names it. */
  found: string;
  rest: string;
  closer: string;
}

const WORDINGS: Record<Fault, [code: string, say: (scene: Scene) => string]> = {
  value: ['expected-value', ({ found }) => `Expected a JSON value, but found ${found}.`],
  key: ['expected-key', ({ found }) => `Expected a key in double quotes, but found ${found}.`],
  colon: ['missing-colon', ({ found }) => `Expected a colon after the key, but found ${found}.`],
  separator: ['missing-comma', ({ found, closer }) => `Expected a comma or ${closer}, but found ${found}.`],
  number: ['number-spelling', ({ found }) => `Expected a JSON number, but found ${found}.`],
  control: [
    'control-character',
    ({ found }) => `A string holds ${found}, which JSON must escape. Its closing quote may be missing.`,
  ],
  escape: [
    'bad-escape',
    ({ rest }) =>
      `JSON has no escape ${/^\\(?:u\w{0,4}|[^\p{C}]?)/u.exec(rest)?.[0]}. A backslash is written \\\\.`,
  ],
  'not-utf8': [
    'invalid-bytes',
    () =>
      'These bytes are not valid UTF-8. The file is damaged, or in another character set: try naming one.',
  ],
  'string-end': ['truncated', () => 'The input ends inside a string.'],
  'line-end': [
    'truncated',
    () => 'The line ends inside its record. JSON Lines has one whole value on each line.',
  ],
  'after-record': [
    'not-json-line',
    ({ found }) => `Expected the line to end after its record, but found ${found}.`,
  ],
  'after-document': [
    'several-values',
    ({ found }) => `Expected the input to end after its value, but found ${found}.`,
  ],
  'second-line': [
    'several-values',
    ({ found }) => `Another line follows the first value, and starts with ${found}.`,
  ],
  nesting: [
    'limit',
    ({ rest }) => new LimitError('nesting', rest[0] === '{' ? 'This object' : 'This array').message,
  ],
  digits: ['limit', () => new LimitError('digits', 'This number').message],
};

export const AS_LINES: Alternative = {
  options: { syntax: 'jsonl' },
  advice: 'To read one value a line, name the syntax jsonl.',
};

function describe(rest: string): string {
  if (rest === '') return 'the end of the input';
  const [token] = /^(?:[\p{L}\p{N}_.+-]+|[^])/u.exec(rest) ?? [rest];
  return /^[\p{C}\p{Z}]/u.test(token)
    ? `the character ${codePointLabel(token.codePointAt(0) ?? 0)}`
    : shorten(token, 30);
}

const restOf = ({ input, at, end }: Tape): string =>
  decodeUtf8(input.subarray(at, Math.min(at + CONTEXT_BYTES, end)));

/** An error where the tape stands. */
export function errorOnTape(tape: Tape, code: string, message: string): StreamProblem {
  const { offset, line, column } = tape.place;
  const before = decodeUtf8(tape.input.subarray(Math.max(0, tape.at - CONTEXT_BYTES), tape.at));
  const rest = restOf(tape);
  const span = { start: offset, end: offset + Math.min(rest.length, 1) };
  return { severity: 'error', code, message, ...span, line, column, excerpt: excerptBetween(before, rest) };
}

/** `mayBeLines` says that nobody has named the syntax, and that the text so far is one line. */
export function stopAtFault(fault: Fault, tape: Tape, levels: Level[], mayBeLines: boolean): Stop {
  const rest = restOf(tape);
  const [code, say] = WORDINGS[fault];
  const closer = levels.at(-1)?.key === undefined ? ']' : '}';
  const problem = errorOnTape(
    tape,
    rest === '' ? 'truncated' : code,
    say({ found: describe(rest), rest, closer }),
  );
  if (fault === 'second-line' && mayBeLines && /^[[{"\dtfn-]/.test(rest))
    return new Stop(problem, { isLines: true }, AS_LINES);
  return new Stop(problem, code === 'limit' ? 'none' : 'tolerance');
}
