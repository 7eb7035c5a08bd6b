import { inserting, replacing, type Cursor } from './scanner.ts';

/** Gives the text of the escape whose backslash is at the cursor, and moves past it. */
export type Unescape = (cursor: Cursor) => string;

const BACKSLASH = 0x5c;
const DELIMITER_NEXT = /[ \t]*(?:[,:)\]}>\r\n]|$)/y;
const CURLY_STRING = /[‘’]([^\r\n]*?)(?:[‘’'](?=[ \t]*(?:[,:)\]}>\r\n]|$))|(?=[\r\n]|$))/y;
const DOUBLE_CURLY_STRING = /[“”„]([^\r\n]*?)(?:[“”"](?=[ \t]*(?:[,:)\]}>\r\n]|$))|(?=[\r\n]|$))/y;

/** Reads the string whose opening `quote` (one character or three) is at the cursor. */
export function readQuoted(cursor: Cursor, quote: string, unescape: Unescape): string {
  const { text } = cursor;
  const start = cursor.position;
  const closer = quote.charCodeAt(0);
  let spansLines = quote.length > 1;
  let value = '';
  let from = start + quote.length;
  for (let position = from; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === closer && (quote.length === 1 || text.startsWith(quote, position))) {
      cursor.position = position + quote.length;
      return value + text.slice(from, position);
    }
    if (code === BACKSLASH) {
      if (position + 1 === text.length)
        return cutShort(cursor, start, position, quote, value + text.slice(from, -1));
      cursor.position = position;
      value += text.slice(from, position) + unescape(cursor);
      from = cursor.position;
      position = from - 1;
    } else if (code === 0x0a || code === 0x0d) {
      if (!spansLines && !closesLater(cursor, position, quote))
        return value + endAtLine(cursor, start, from, position, quote);
      spansLines = true;
      const end = position + (text.startsWith('\r\n', position) ? 2 : 1);
      if (quote.length === 1) reportLineBreak(cursor, position, end);
      value += `${text.slice(from, position)}\n`;
      from = end;
      position = end - 1;
    }
  }
  return cutShort(cursor, start, text.length, quote, value + text.slice(from));
}

/** Whether the next quote looks like the end of this string rather than the start of another. */
function closesLater(cursor: Cursor, position: number, quote: string): boolean {
  const next = cursor.text.indexOf(quote, position);
  return next >= 0 && cursor.sees(DELIMITER_NEXT, next + 1);
}

function reportLineBreak(cursor: Cursor, start: number, end: number): void {
  cursor.findings.error(
    'line-break-in-string',
    'Found a line break inside a string. Write it as \\n.',
    { start, end },
    replacing('Write the line break as \\n', { start, end }, '\\n'),
  );
}

function endAtLine(cursor: Cursor, start: number, from: number, lineEnd: number, quote: string): string {
  const end = lineEnd > from && cursor.text[lineEnd - 1] === ',' ? lineEnd - 1 : lineEnd;
  cursor.position = end;
  cursor.findings.error(
    'unclosed-string',
    `The line ends inside this string. Expected a closing ${quote}.`,
    { start, end },
    inserting('Close the string', end, quote),
  );
  return cursor.text.slice(from, end);
}

function cutShort(cursor: Cursor, start: number, kept: number, quote: string, value: string): string {
  const end = cursor.text.length;
  cursor.position = end;
  cursor.endedInString = true;
  cursor.findings.error(
    'unclosed-string',
    `The input ends inside this string, so it may have been cut short. Expected a closing ${quote}.`,
    { start, end },
    replacing('Close the string', { start: kept, end }, quote),
  );
  return value;
}

/** Reads a string that a word processor has given curly quotes, if one starts at the cursor. */
export function readCurlyQuoted(cursor: Cursor): string | undefined {
  const start = cursor.position;
  const single = cursor.take(CURLY_STRING);
  const content = (single ?? cursor.take(DOUBLE_CURLY_STRING))?.[1];
  if (content === undefined) return undefined;
  const at = cursor.spanFrom(start);
  const quote = single ? "'" : '"';
  const escaped = content.replace(/\\.|['"]/g, (found) => (found === quote ? `\\${quote}` : found));
  cursor.findings.error(
    'curly-quotes',
    `Found curly quotes around a string. Expected straight ones (${quote}).`,
    at,
    replacing('Use straight quotes', at, quote + escaped + quote),
  );
  return content;
}
