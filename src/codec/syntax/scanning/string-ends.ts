import { bracketsEnd } from '../../unwrap/brackets.ts';
import { matchEnd } from './characters.ts';

/** Where a string's content and its token end, and what is wrong with that end. */
export interface StringEnd {
  contentEnd: number;
  end: number;
  fault?: 'curly-quotes' | 'missing-quote' | 'inner-quotes' | 'truncated';
}

export const STRING_FAULTS = {
  'curly-quotes': 'This string has curly quotes, as word processors write them. Use straight ones.',
  'missing-quote': 'This string has no closing quote. It seems to end here: add one.',
  'inner-quotes': 'This string holds quotes that are not escaped, so it ends too early. Put \\ before each.',
  'raw-line-break': 'A string cannot hold a raw line break. Write it as \\n.',
};

/** What follows every string in a valid document. Guessing starts only where this does not. */
export const AFTER_JSON_STRING = /[^\S\n\r]*(?:[,:\]}#\n\r]|\/[/*]|$)/y;
export const AFTER_CODE_STRING = /[^\S\n\r]*(?:[,:\]})>#\n\r]|\/[/*]|$)/y;
const CURLY_END = /[“”](?=\s*(?::\s*[-"“”\d[{tfn]|,\s*["“”]|[\]}]))/;
/** How far a guess looks, which keeps a text with many broken strings linear. */
const LOOKAHEAD = 2000;
const MOST_INNER_QUOTES = 24;
const CURLY_CONTEXT = 80;

const closedAt = (quote: number): StringEnd => ({ contentEnd: quote, end: quote + 1 });
const unclosedAt = (end: number): StringEnd => ({ contentEnd: end, end, fault: 'missing-quote' });
const endsString = (text: string, quote: number, after: RegExp): boolean =>
  matchEnd(after, text, quote + 1) >= 0;

function backslashesBefore(text: string, at: number, from: number): number {
  let count = 0;
  while (at - count > from && text[at - count - 1] === '\\') count++;
  return count;
}

/** The next quote that is escaped exactly as the opening one was, with `backslashes` before it. */
function nextQuote(text: string, from: number, quote: string, backslashes = 0): number {
  let at = text.indexOf(quote, from);
  while (at >= 0 && backslashesBefore(text, at, from) % (2 * backslashes + 2) !== backslashes)
    at = text.indexOf(quote, at + 1);
  return at;
}

/** The text ends inside the string. A final line break and half an escape are not part of its content. */
export function cutShort(text: string, from: number): StringEnd {
  let end = text.length;
  while (end > from && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
  const digits = /u[\da-f]{0,3}$/i.exec(text.slice(Math.max(from, end - 4), end))?.[0].length ?? 0;
  const escaped = backslashesBefore(text, end - digits, from) % 2 === 1;
  return { contentEnd: escaped ? end - digits - 1 : end, end, fault: 'truncated' };
}

export function escapedStringEnd(text: string, from: number, backslashes: number): StringEnd {
  const quote = nextQuote(text, from, '"', backslashes);
  return quote < 0 ? cutShort(text, from) : { contentEnd: quote - backslashes, end: quote + 1 };
}

/** Word processors mix their quotes, so any of the family closes the string where a string can end. */
export function curlyStringEnd(text: string, from: number, opening: string, after: RegExp): StringEnd {
  const family = '‘’'.includes(opening) ? /[‘’']/g : /[“”„‟＂"]/g;
  let first = -1;
  family.lastIndex = from;
  for (let passed = 0; family.test(text);) {
    if (first >= 0 && (family.lastIndex - first >= LOOKAHEAD || ++passed > MOST_INNER_QUOTES)) break;
    const quote = family.lastIndex - 1;
    if (backslashesBefore(text, quote, from) % 2 === 1) continue;
    if (endsString(text, quote, after)) return closedAt(quote);
    if (first < 0) first = quote;
  }
  return first < 0 ? cutShort(text, from) : closedAt(first);
}

/** The true end of a value that holds unescaped quotes, given its line and the first of them. */
function endPastInnerQuotes(line: string, quote: string, first: number, after: RegExp): number {
  const nested = /^[[{]/.test(line) ? bracketsEnd(line, 0) : -1;
  if (nested > first && line[nested] === quote) return nested;
  if (/^\s*["'[{]/.test(line.slice(first + 1))) return -1;
  for (let at = nextQuote(line, first + 1, quote); at >= 0; at = nextQuote(line, at + 1, quote)) {
    if (endsString(line, at, after)) return /^\s*:/.test(line.slice(at + 1)) ? -1 : at;
    if (/[,:[{] ?$/.test(line.slice(Math.max(at - 2, 0), at))) return -1;
  }
  return -1;
}

export function straightStringEnd(
  text: string,
  from: number,
  quote: string,
  isKey: boolean,
  after: RegExp,
): StringEnd {
  const natural = nextQuote(text, from, quote);
  if (natural >= 0 && endsString(text, natural, after)) return closedAt(natural);

  const ahead = text.slice(from, from + LOOKAHEAD);
  const length = natural < 0 ? Infinity : natural - from;
  const curly = ahead.slice(0, length + CURLY_CONTEXT).search(CURLY_END);
  if (curly >= 0 && curly < length) return { ...closedAt(from + curly), fault: 'curly-quotes' };

  const line = ahead.split('\n', 1)[0].split('\r', 1)[0];
  const colon = isKey ? line.indexOf(':') : -1;
  if (colon > 0 && colon < length && (natural >= 0 || /[\]}]/.test(text.trimEnd().slice(-1))))
    return unclosedAt(from + colon);

  const content = line.slice(0, length).trimEnd();
  const beforeComma = unclosedAt(from + content.length - (content.endsWith(',') ? 1 : 0));
  if (line.length < length && /^\s*["'\]}]/.test(ahead.slice(line.length))) return beforeComma;
  if (natural < 0) return cutShort(text, from);
  if (isKey || length > line.length) return closedAt(natural);

  const outer = endPastInnerQuotes(line, quote, length, after);
  const quotesInPairs = outer >= 0 && line.slice(length, outer).split(quote).length % 2 === 1;
  if (content.endsWith(',') && !quotesInPairs && /\S/.test(text.charAt(natural + 1))) return beforeComma;
  return outer < 0 ? closedAt(natural) : { ...closedAt(from + outer), fault: 'inner-quotes' };
}
