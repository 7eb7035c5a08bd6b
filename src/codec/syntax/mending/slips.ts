import type { TextEdit } from '../../value/problems.ts';
import { CLOSER_OF, skipSpace } from '../scanning/characters.ts';
import { insertion, removal } from '../scanning/repairs.ts';
import { LONGEST_STRING, MOST_ENDS } from './limits.ts';
import { type Outline } from './outline.ts';
import { nextQuoteInLine, type Punctuation, type Token } from './tokens.ts';

/** One thing that may have happened to a text, and the edit that undoes it. */
export interface Slip {
  kind:
    'lost' | 'wrong' | 'extra' | 'lost-opening-quote' | 'lost-closing-quote' | 'wrong-quote' | 'inner-quotes';
  edit: TextEdit;
  /** What stands there after the edit, placed in the text as it is. */
  token: Token | undefined;
  /** The token's text after the edit. */
  spelling: string;
  /** How unlikely it is, in the units of `Oddness`. */
  cost: number;
}

/** What people type, or tools write, in place of each mark. */
const MISTAKEN_FOR: Record<Punctuation, string> = {
  ',': ';:.，',
  ':': ';,=.：',
  '[': '{(]}',
  '{': '[(]}',
  '(': '[{',
  ']': '})[{',
  '}': '])[{',
  ')': ']}',
};
const MARKS = Object.keys(MISTAKEN_FOR) as Punctuation[];
const QUOTES = '"\'`“”„‘’';

/** Bracket, comma and colon slips at the token that an outline has reached. */
export function* punctuationSlips(
  { text, at, isCode, awaitsColon, level }: Outline,
  next: Token,
): Generator<Slip> {
  const { start } = next;
  const found = text.charAt(start);
  // An opening bracket that was last on its line leaves that line's end behind.
  const lineEnd = skipSpace(text, at) === start ? text.slice(at, start).lastIndexOf('\n') : -1;
  const openerPlace = lineEnd < 0 ? start : at + lineEnd - Number(text[at + lineEnd - 1] === '\r');
  for (const mark of MARKS) {
    if (!isCode && (mark === '(' || mark === ')')) continue;
    // No edit turns a dict into a set.
    if (awaitsColon && mark !== ':') continue;
    const place = CLOSER_OF[mark] ? openerPlace : at;
    const token = { kind: mark, start: place, end: place };
    yield { kind: 'lost', edit: insertion(place, mark), token, spelling: mark, cost: 0 };
    if (found === '' || !MISTAKEN_FOR[mark].includes(found)) continue;
    const span = { start, end: start + 1 };
    yield {
      kind: 'wrong',
      edit: { ...span, text: mark },
      token: { kind: mark, ...span },
      spelling: mark,
      cost: '()'.includes(mark) ? 1 : 0.5,
    };
  }
  if (!MARKS.includes(found as Punctuation) || (found === ':' && !level.outer)) return;
  const isDoubled = text[start - 1] === found || text[start + 1] === found;
  yield { kind: 'extra', edit: removal(start), token: undefined, spelling: '', cost: isDoubled ? 1 : 2.5 };
}

/** Text that has swallowed the punctuation around it is an unlikely string. Of the rest, the shortest is likeliest. */
function costOfContent(content: string): number {
  if (content === '') return 1;
  const count = (marks: RegExp): number => content.match(marks)?.length ?? 0;
  const unpaired = Math.abs(count(/[[{(]/g) - count(/[\]})]/g)) + count(/^[^[{(]*[\]})], ?\w*[[{(]/g);
  const swallowed = count(/^\s*[,:'"`’”]|(?:[,:]\s*|(?<!\\)['"`’”])$|(?<!\\)['"][,:]|[,:] ?['"]/g);
  return unpaired * 2 + swallowed * 2 + count(/[,:]/g) / 4 + content.length / 1000;
}

/** Whether each two quotes in a string's content open and close a quotation, as in prose, markup or JSON. */
function holdsQuotations(content: string, quote: string): boolean {
  const pieces = content.replace(/\\./g, '__').split(quote);
  return pieces.every((piece, index) =>
    index % 2 === 1
      ? !/^[\s,:\]}]|\s$/.test(piece)
      : (index === 0 || !/^[\p{L}\p{N}]/u.test(piece)) &&
        (index === pieces.length - 1 || !/[\p{L}\p{N}]$/u.test(piece)),
  );
}

function stringSlip(
  kind: Slip['kind'],
  text: string,
  start: number,
  end: number,
  edit: TextEdit,
  cost = 0,
): Slip {
  const spelling = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
  const token: Token = { kind: 'string', start, end };
  return {
    kind,
    edit,
    token,
    spelling,
    cost:
      cost + costOfContent(kind === 'inner-quotes' ? text.slice(start + 1, end - 1) : spelling.slice(1, -1)),
  };
}

/** Slips that spoil the end of the string whose opening quote is at `start`. */
function* endSlips(text: string, start: number): Generator<Slip> {
  const quote = text[start];
  const limit = Math.min(text.length, start + LONGEST_STRING);
  let ends = 0;
  for (let at = start + 1; at <= limit && text[at] !== quote && ends < MOST_ENDS; at++) {
    const found = text[at] ?? '\n';
    const isLineEnd = found === '\n' || found === '\r';
    const isSpaced = found === ' ' && /[\]})]/.test(text.charAt(at + 1));
    // With nothing after it, the string was cut short.
    if ((isLineEnd || isSpaced || ',:]})'.includes(found)) && skipSpace(text, at) < text.length) {
      ends++;
      yield stringSlip('lost-closing-quote', text, start, at, insertion(at, quote));
    } else if (QUOTES.includes(found)) {
      yield stringSlip('wrong-quote', text, start, at + 1, { start: at, end: at + 1, text: quote }, -0.5);
    }
    if (isLineEnd) return;
    if (found === '\\') at++;
  }

  const first = nextQuoteInLine(text, start + 1, quote);
  for (let last = first, inner = 1; last >= 0 && inner <= MOST_ENDS; inner++) {
    const closer = nextQuoteInLine(text, last + 1, quote);
    if (closer < 0 || closer > limit) return;
    const isPaired = inner % 2 === 0 && holdsQuotations(text.slice(start + 1, closer), quote);
    if (isPaired || inner === 1) {
      const escaped = text
        .slice(first, last + 1)
        .replace(/\\.|["']/g, (mark) => (mark === quote ? `\\${mark}` : mark));
      const edit = { start: first, end: last + 1, text: escaped };
      yield stringSlip('inner-quotes', text, start, closer + 1, edit, isPaired ? inner / 2 : 3);
    }
    last = closer;
  }
}

/** Quote slips in a string that would start at `start`. */
export function* quoteSlips(text: string, start: number): Generator<Slip> {
  const found = text.charAt(start);
  if (found === '"' || found === "'") yield* endSlips(text, start);
  for (const quote of '"\'') {
    const closer = found === quote ? -1 : nextQuoteInLine(text, start, quote);
    if (closer < 0 || closer > start + LONGEST_STRING) continue;
    yield stringSlip('lost-opening-quote', text, start, closer + 1, insertion(start, quote));
    if (QUOTES.includes(found))
      yield stringSlip('wrong-quote', text, start, closer + 1, { start, end: start + 1, text: quote }, -0.5);
  }
}
