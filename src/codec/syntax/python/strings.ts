import { make, str } from '../../value/build.ts';
import { fromLatin1 } from '../../value/bytes.ts';
import type { Value } from '../../value/model.ts';
import type { Frame } from '../brackets/frame.ts';
import { readQuoted, type Unescape } from '../scanning/quoted.ts';
import { replacing } from '../scanning/repairs.ts';
import { END, type Scanner } from '../scanning/scanner.ts';

const OPENING = /([bB][rR]?|[rR][bBfF]?|[uUfF][rR]?)?('''|"""|['"‘’“”„])/y;
const TEXT_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;
const BYTE_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2}))/y;
const LINE_CONTINUATION = /\\(?:\r\n?|\n)/y;
const STRING = String.raw`[bBuU]?(?:'[^'\r\n]*'|"[^"\r\n]*")[ \t]*`;
const KEY_NEXT = new RegExp(`${STRING}:`, 'y');
const VALUE_NEXT = new RegExp(String.raw`${STRING}(?:,|\s*\})`, 'y');
const VALUE_AND_KEY_NEXT = new RegExp(String.raw`${STRING},\s*${STRING}:`, 'y');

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

const keepEscape: Unescape = (scanner) => scanner.text.slice(scanner.at, (scanner.at += 2));

function unescapeWith(numeric: RegExp, checkedLetters: string): Unescape {
  return (scanner) => {
    const start = scanner.at;
    const letter = scanner.text[start + 1];
    const short = SHORT_ESCAPES.get(letter);
    if (short !== undefined) {
      scanner.at += 2;
      return short;
    }
    if (scanner.skip(LINE_CONTINUATION)) return '';
    const match = scanner.take(numeric);
    const code = match && (match[1] ? parseInt(match[1], 8) : parseInt(match[0].slice(2), 16));
    if (code !== null && code <= 0x10ffff) return String.fromCodePoint(code);
    scanner.at = start;
    const expected = checkedLetters.includes(letter) && EXPECTED_AFTER.get(letter);
    if (expected) scanner.findings.error('bad-escape', expected, { start, end: start + 2 });
    else if (letter === '/')
      scanner.findings.frequentWarning(
        'kept-backslash',
        'Python keeps the backslash of \\/, which JSON drops.',
        { start, end: start + 2 },
      );
    return keepEscape(scanner);
  };
}

export const unescapeText = unescapeWith(TEXT_ESCAPE, 'xuUN');
const unescapeBytes = unescapeWith(BYTE_ESCAPE, 'x');

export function startsString(scanner: Scanner): boolean {
  return scanner.sees(OPENING);
}

export function readPiece(scanner: Scanner, isKey: boolean): { content: string; isBytes: boolean } {
  const start = scanner.at;
  const [, letters = '', quote = ''] = scanner.take(OPENING) ?? [];
  const prefix = letters.toLowerCase();
  const isBytes = prefix.includes('b');
  scanner.at -= quote.length;
  const unescape = prefix.includes('r') ? keepEscape : isBytes ? unescapeBytes : unescapeText;
  const content = readQuoted(scanner, quote, unescape, isKey);
  const at = scanner.spanFrom(start);
  if (isBytes && /[^\0-\x7f]/.test(scanner.text.slice(start, at.end)))
    scanner.findings.error(
      'non-ascii-bytes',
      'Bytes can hold only ASCII. Write other bytes as \\x escapes.',
      at,
    );
  if (prefix.includes('f') && /[{}]/.test(content))
    scanner.findings.error('f-string', 'An f-string is never evaluated here. Write the finished text.', at);
  return { content, isBytes };
}

/** Moves to a string that Python would join to the one just read, unless a lost comma or colon is likelier. */
export function reachNextPiece(scanner: Scanner, frame: Frame): boolean {
  if (',:)]}'.includes(scanner.next)) return false;
  const mark = scanner.mark();
  const follows = scanner.skipTrivia() !== END && startsString(scanner);
  if (
    follows &&
    !(frame.awaitsValue
      ? scanner.sees(KEY_NEXT)
      : frame.awaitsKey && scanner.sees(frame.hasItems ? VALUE_NEXT : VALUE_AND_KEY_NEXT))
  )
    return true;
  scanner.rewind(mark);
  return false;
}

/** Reads a string or bytes literal and any that follow it directly, which Python joins into one. */
export function readStrings(scanner: Scanner, frame: Frame): Value {
  const start = scanner.at;
  const { isBytes, content: first } = readPiece(scanner, frame.awaitsKey);
  let content = first;
  let end = scanner.at;
  while (reachNextPiece(scanner, frame)) {
    const next = scanner.at;
    const piece = readPiece(scanner, frame.awaitsKey);
    const at = scanner.spanFrom(next);
    const comma = replacing('Insert a comma', { start: end, end }, ',');
    if (piece.isBytes !== isBytes)
      scanner.findings.error(
        'missing-comma',
        'Bytes and text cannot be joined. Expected a comma.',
        at,
        comma,
      );
    else if (!/[\r\n]/.test(scanner.text.slice(end, next))) {
      const message = 'Python joins this string to the one before it. If they are two items, add a comma.';
      scanner.findings.frequentWarning('joined-strings', message, at, comma);
    }
    content += piece.content;
    end = scanner.at;
  }
  const at = { start, end };
  return isBytes ? make('bytes', { data: fromLatin1(content) }, at) : str(content, at);
}
