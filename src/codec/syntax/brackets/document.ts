import { list } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { grouped, shorten } from '../../value/strings.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { COMMA, endBeforeSpace } from '../scanning/characters.ts';
import { givingUp, reportRepairs, type Repair } from '../scanning/repairs.ts';
import { END, type Scanner } from '../scanning/scanner.ts';
import type { Dialect } from './dialect.ts';
import { BracketParser } from './parser.ts';

const STRAY_PUNCTUATION = /[\]},;:，]+/y;
const STRAY_PUNCTUATION_OF_CODE = /[\]}),;:，]+/y;

/** One reading of a whole text. */
export interface Recovered {
  value: Value | undefined;
  repairs: Repair[];
  findings?: Findings;
}

/** Reads a whole text with `read`, which is called a second time if the layout can place a lost bracket. */
export function recover<D extends Dialect>(
  newDialect: (followsIndentation: boolean) => D,
  read: (parser: BracketParser, dialect: D) => Value | undefined,
  onProgress?: (fraction: number) => void,
): Recovered & { dialect: D } {
  for (let followsIndentation = false; ; followsIndentation = true) {
    const dialect = newDialect(followsIndentation);
    const parser = new BracketParser(dialect, followsIndentation, onProgress);
    const value = read(parser, dialect);
    const { text, at, repairs, findings, exhausted } = dialect.scanner;
    if (exhausted) repairs.push(givingUp(at, repairs.length));
    // Any later bracket can stand in for a lost one, so only the layout tells where it was.
    if (followsIndentation || !parser.lacksInnerCloser || !/\n[ \t]/.test(text))
      return { value, repairs, findings, dialect };
  }
}

/**
 * Puts a reading by while another is tried, and gives the way to get it back. Two values of a very large text would
 * not fit in memory, so that one loses its value, and is read again.
 */
export function setAside<R extends { value: Value | undefined }>(
  reading: R,
  text: string,
  read: () => R,
): () => R {
  if (text.length <= SYNTAX_LIMITS.twoReadings) return () => reading;
  reading.value = undefined;
  return read;
}

export function reportRecovery(recovered: Recovered, findings: Findings): Value | undefined {
  const { value, repairs } = recovered;
  if (recovered.findings) findings.absorb(recovered.findings);
  const message = 'The text holds no value. Expected an object, an array or a single value.';
  if (value) reportRepairs(repairs, findings);
  else findings.error('empty', message, { start: 0, end: 0 });
  return value;
}

export function removeText(scanner: Scanner, at: Span, side: 'before' | 'after'): void {
  const found = shorten(scanner.text.slice(at.start, at.end).trim(), 40);
  scanner.replace('stray-text', `The text ${side} the document is left out: ${found}`, at, '');
}

/** Moves past brackets and commas that stand outside the document. */
export function skipStrayPunctuation({ scanner, hasParentheses }: Dialect): void {
  while (scanner.skipTrivia() !== END && !scanner.exhausted) {
    const found = scanner.next;
    const run = scanner.takeSpan(hasParentheses ? STRAY_PUNCTUATION_OF_CODE : STRAY_PUNCTUATION);
    if (!run) return;
    const message = `This ${found === ',' ? 'comma' : found} stands outside the document. Remove it.`;
    scanner.replace(']})'.includes(found) ? 'extra-bracket' : 'extra-comma', message, run, '');
  }
}

/** Looks past a value for another, which `startsValue` knows. Any other text there is rejected. */
export function reachNextValue(dialect: Dialect, startsValue: () => boolean): boolean {
  const { scanner } = dialect;
  scanner.skipTrivia();
  const mark = scanner.mark();
  skipStrayPunctuation(dialect);
  if (scanner.next === '' || scanner.exhausted) return false;
  if (startsValue()) return true;
  scanner.rewind(mark);
  removeText(scanner, { start: mark.at, end: endBeforeSpace(scanner.text) }, 'after');
  return false;
}

/** Reads on from the first value that a program printed: more in a row, or after commas, which `join` takes. */
export function readPrinted(
  parser: BracketParser,
  first: Value | undefined,
  join: (items: Value[], at: Span) => Value,
): Value | undefined {
  const { dialect } = parser;
  const { scanner } = dialect;
  const values: Value[] = [];
  let hasComma = false;
  for (let value = first; value; value = parser.value()) {
    values.push(value);
    const { kind, end } = value;
    const isItem = scanner.skipTrivia() === COMMA;
    if (isItem) scanner.at++;
    hasComma ||= isItem;
    const isInRow = (): boolean => scanner.next === '{' || /[\r\n]/.test(scanner.text.slice(end, scanner.at));
    if (!reachNextValue(dialect, () => isItem || (!hasComma && kind !== 'opaque' && isInRow()))) break;
  }
  if (values.length < 2 && !hasComma) return values.at(0);
  const at = { start: values[0].start, end: values[values.length - 1].end };
  if (hasComma) return join(values, at);
  const message = `These ${grouped(values.length)} values in a row are read as one list.`;
  scanner.findings.info('several-documents', message, { start: values[1].start, end: values[1].start + 1 });
  return list(values, at);
}
