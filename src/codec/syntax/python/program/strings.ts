import { make, str } from '../../../value/build.ts';
import { fromLatin1 } from '../../../value/bytes.ts';
import type { Value } from '../../../value/model.ts';
import type { Frame } from '../../brackets/frame.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { reachNextPiece, readPiece, unescapeText } from '../strings.ts';
import { PROMPT_FILLER } from './transcript.ts';
import { node } from './tree.ts';

const F_OPENING = /(?:f(r?)|(r)f)('''|"""|['"])/iy;
const ON_THIS_LINE = /(?:[ \t]|\\\r?\n)*[a-zA-Z]{0,2}['"]/y;
const PROMPTS = new RegExp(`\n${PROMPT_FILLER}+`, 'g');

interface Template {
  scanner: Scanner;
  quote: string;
  isRaw: boolean;
  readExpression(): Value;
}

function readField(template: Template): Value[] {
  const { scanner } = template;
  const start = scanner.at++;
  const value = template.readExpression();
  const echo = scanner.skip(/ *= */y) ? [str(scanner.text.slice(start + 1, scanner.at))] : [];
  const conversion = scanner.take(/ *(?:!([rsa]))?/y)?.[1];
  const hasFormat = scanner.skip(/:/y);
  const format = node('f-string', '', hasFormat ? readPieces(template, '}') : [], scanner.spanFrom(start));
  if (!scanner.skip(/\}/y))
    scanner.findings.error(
      'f-string',
      'This field of an f-string has no closing }.',
      scanner.spanFrom(start),
    );
  const name = conversion ?? (echo.length > 0 && !hasFormat ? 'r' : '');
  return [...echo, node('field', name, [value, format], scanner.spanFrom(start))];
}

/** Reads text and fields up to `closer`. */
function readPieces(template: Template, closer: string): Value[] {
  const { scanner, quote, isRaw } = template;
  const { text } = scanner;
  const pieces: Value[] = [];
  let plain = '';
  while (scanner.next && !text.startsWith(closer, scanner.at) && !text.startsWith(quote, scanner.at)) {
    const { next } = scanner;
    if (next === '\n' && quote.length === 1) break;
    if (scanner.skip(/\{\{|\}\}/y)) plain += next;
    else if (next === '{') {
      pieces.push(str(plain), ...readField(template));
      plain = '';
    } else if (next === '\\' && !scanner.sees(/\\(?:[{}]|$)/y))
      plain += isRaw ? text.slice(scanner.at, (scanner.at += 2)) : unescapeText(scanner);
    else plain += scanner.skip(/\r\n?/y) ? '\n' : text[scanner.at++];
  }
  return [...pieces, str(plain.replace(PROMPTS, '\n'))];
}

function readOne(scanner: Scanner, frame: Frame, readExpression: () => Value): Value[] {
  const start = scanner.at;
  const opening = scanner.take(F_OPENING);
  if (!opening) {
    const { content, isBytes } = readPiece(scanner, frame.awaitsKey);
    const text = content.replace(PROMPTS, '\n');
    return [isBytes ? make('bytes', { data: fromLatin1(text) }) : str(text)];
  }
  const [, after, before, quote] = opening;
  const pieces = readPieces({ scanner, quote, isRaw: Boolean(after || before), readExpression }, quote);
  if (scanner.text.startsWith(quote, scanner.at)) scanner.at += quote.length;
  else scanner.findings.error('f-string', 'This f-string has no closing quote.', scanner.spanFrom(start));
  return pieces;
}

/** Reads a string and those that Python joins to it, any of which may be an f-string. */
export function readJoinedStrings(
  scanner: Scanner,
  frame: Frame,
  inBrackets: boolean,
  readExpression: () => Value,
): Value {
  const start = scanner.at;
  const pieces: Value[] = [];
  do for (const piece of readOne(scanner, frame, readExpression)) pieces.push(piece);
  while ((inBrackets || scanner.sees(ON_THIS_LINE)) && reachNextPiece(scanner, frame));
  const at = scanner.spanFrom(start);
  if (pieces.every((piece) => piece.kind === 'str'))
    return str(pieces.map(({ value }) => value).join(''), at);
  if (pieces.every((piece) => piece.kind === 'bytes'))
    return make('bytes', { data: Uint8Array.from(pieces.flatMap(({ data }) => [...data])) }, at);
  if (pieces.some((piece) => piece.kind === 'bytes'))
    scanner.findings.error('missing-comma', 'Bytes and text cannot be joined. Expected a comma.', at);
  return node('f-string', '', pieces, at);
}
