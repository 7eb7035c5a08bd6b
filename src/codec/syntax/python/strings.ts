import { make, str } from '../../value/build.ts';
import { fromLatin1 } from '../../value/bytes.ts';
import type { Value } from '../../value/model.ts';
import { inserting, type Cursor } from '../scanning/scanner.ts';
import { readQuoted, type Unescape } from '../scanning/quoted.ts';

const OPENING = /([bB][rR]?|[rR][bBfF]?|[uUfF][rR]?)?('''|"""|'|")/y;
const TEXT_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;
const BYTE_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2}))/y;
const LINE_CONTINUATION = /\\(?:\r\n?|\n)/y;
const KEY_NEXT = /(?:[bBuU]?'[^'\r\n]*'|"[^"\r\n]*")[ \t]*:/y;

const SHORT_ESCAPES = new Map(
  Object.entries({
    n: '\n',
    t: '\t',
    r: '\r',
    a: '\x07',
    b: '\b',
    f: '\f',
    v: '\v',
    '\\': '\\',
    "'": "'",
    '"': '"',
  }),
);

const EXPECTED_AFTER = new Map([
  ['x', 'Expected two hex digits after \\x.'],
  ['u', 'Expected four hex digits after \\u.'],
  ['U', 'Expected eight hex digits, up to 0010ffff, after \\U.'],
  ['N', 'Characters cannot be looked up by name here. Write the character itself, or its \\u escape.'],
]);

const keepEscape: Unescape = (cursor) => cursor.text.slice(cursor.position, (cursor.position += 2));

function unescapeWith(numeric: RegExp, checkedLetters: string): Unescape {
  return (cursor) => {
    const start = cursor.position;
    const letter = cursor.text[start + 1];
    const short = SHORT_ESCAPES.get(letter);
    if (short !== undefined) {
      cursor.position += 2;
      return short;
    }
    if (cursor.skip(LINE_CONTINUATION)) return '';
    const match = cursor.take(numeric);
    const code = match && (match[1] ? parseInt(match[1], 8) : parseInt(match[0].slice(2), 16));
    if (code !== null && code <= 0x10ffff) return String.fromCodePoint(code);
    cursor.position = start;
    const expected = checkedLetters.includes(letter) && EXPECTED_AFTER.get(letter);
    if (expected) cursor.findings.error('invalid-escape', expected, { start, end: start + 2 });
    else if (letter === '/')
      cursor.findings.frequentWarning(
        'kept-backslash',
        'Python keeps the backslash of \\/, which JSON drops.',
        { start, end: start + 2 },
      );
    return keepEscape(cursor);
  };
}

const unescapeText = unescapeWith(TEXT_ESCAPE, 'xuUN');
const unescapeBytes = unescapeWith(BYTE_ESCAPE, 'x');

export function startsString(cursor: Cursor): boolean {
  return cursor.sees(OPENING);
}

function readPiece(cursor: Cursor): { content: string; isBytes: boolean } {
  const start = cursor.position;
  const [, letters = '', quote = ''] = cursor.take(OPENING) ?? [];
  const prefix = letters.toLowerCase();
  const isBytes = prefix.includes('b');
  cursor.position -= quote.length;
  const unescape = prefix.includes('r') ? keepEscape : isBytes ? unescapeBytes : unescapeText;
  const content = readQuoted(cursor, quote, unescape);
  const at = cursor.spanFrom(start);
  if (isBytes && /[^\0-\x7f]/.test(cursor.text.slice(start, at.end)))
    cursor.findings.error(
      'non-ascii-bytes',
      'Bytes can hold only ASCII. Write other bytes as \\x escapes.',
      at,
    );
  if (prefix.includes('f') && /[{}]/.test(content))
    cursor.findings.error('f-string', 'An f-string is never evaluated here. Write the finished text.', at);
  return { content, isBytes };
}

/** Reads a string or bytes literal and any that follow it directly, which Python joins into one. */
export function readStrings(cursor: Cursor, isMemberValue: boolean): Value {
  const start = cursor.position;
  const { isBytes, content: first } = readPiece(cursor);
  let content = first;
  let end = cursor.position;
  // A string before a colon is the next key, and the comma in front of it is what is missing.
  while (cursor.skipSpace() && startsString(cursor) && !(isMemberValue && cursor.sees(KEY_NEXT))) {
    const next = cursor.position;
    const piece = readPiece(cursor);
    const at = cursor.spanFrom(next);
    const comma = inserting('Insert a comma', end, ',');
    if (piece.isBytes !== isBytes)
      cursor.findings.error('missing-comma', 'Bytes and text cannot be joined. Expected a comma.', at, comma);
    else if (!/[\r\n]/.test(cursor.text.slice(end, next))) {
      const message = 'Python joins this string to the one before it. If they are two items, add a comma.';
      cursor.findings.frequentWarning('joined-strings', message, at, comma);
    }
    content += piece.content;
    end = cursor.position;
  }
  const at = { start, end };
  return isBytes ? make('bytes', { data: fromLatin1(content) }, at) : str(content, at);
}
