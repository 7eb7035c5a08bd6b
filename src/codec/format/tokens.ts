import type { Span } from '../value/model.ts';
import type { SyntaxId } from '../value/ids.ts';

/** As much of a syntax as laying it out needs: what holds brackets and commas that are only text. */
export interface Lexicon {
  lineComment: string;
  /** Longest first. */
  quotes: string[];
  blockComments?: boolean;
  /** Sticky. Matches what must stay in one piece where a value starts. */
  whole?: RegExp;
  /** Each value at the top stays on one line. */
  oneLine?: boolean;
  indent: string;
}

const JSON_LIKE: Lexicon = { lineComment: '//', quotes: ['"', "'"], blockComments: true, indent: '  ' };
const SCRIPT: Lexicon = {
  ...JSON_LIKE,
  quotes: ['"', "'", '`'],
  // A regular expression, and a console's `[Function: f]` or `[Circular *1]`.
  whole: /\/(?:[^/\\[\n]|\\.|\[[^\]\n]{0,200}\]){1,2000}\/|\[(?:[A-Z]|class )[^[\]\n,'"]{0,200}\]/y,
};

export const LEXICONS: Partial<Record<SyntaxId, Lexicon>> = {
  json: JSON_LIKE,
  jsonc: JSON_LIKE,
  json5: JSON_LIKE,
  jsonl: { ...JSON_LIKE, oneLine: true },
  'mongo-shell': SCRIPT,
  javascript: SCRIPT,
  python: {
    lineComment: '#',
    quotes: ['"""', "'''", '"', "'"],
    whole: /<(?! )(?:[^<>\n]|<[^<>\n]{0,2000}>){1,2000}>/y,
    indent: '    ',
  },
};

export const canFormat = ({ syntax }: { syntax: SyntaxId }): boolean => syntax in LEXICONS;

export interface Token extends Span {
  kind: 'open' | 'close' | 'comma' | 'colon' | 'line-comment' | 'block-comment' | 'text';
}

const PUNCTUATION: Partial<Record<string, Token['kind']>> = {
  '{': 'open',
  '[': 'open',
  '(': 'open',
  '}': 'close',
  ']': 'close',
  ')': 'close',
  ',': 'comma',
  ':': 'colon',
};
const SPACE = /\s*/y;
const WORD = /.[\w.+-]*/sy;
const REST_OF_LINE = /[^\r\n]*/y;

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function stringEnd(text: string, start: number, quote: string): number {
  let at = start + quote.length;
  while (at < text.length && !text.startsWith(quote, at)) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at + quote.length, text.length);
}

function tokenAt(text: string, start: number, lexicon: Lexicon, startsValue: boolean): Token {
  const token = (kind: Token['kind'], end = text.length): Token => ({ kind, start, end });
  if (text.startsWith(lexicon.lineComment, start))
    return token('line-comment', endOf(REST_OF_LINE, text, start));
  if (lexicon.blockComments && text.startsWith('/*', start)) {
    const close = text.indexOf('*/', start + 2);
    return token('block-comment', close < 0 ? undefined : close + 2);
  }
  const quote = lexicon.quotes.find((each) => text.startsWith(each, start));
  if (quote) return token('text', stringEnd(text, start, quote));
  const whole = startsValue && lexicon.whole ? endOf(lexicon.whole, text, start) : undefined;
  if (whole !== undefined) return token('text', whole);
  const punctuation = PUNCTUATION[text[start]];
  return punctuation ? token(punctuation, start + 1) : token('text', endOf(WORD, text, start));
}

/** Everything but the white space. */
export function tokenize(text: string, lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  let start = endOf(SPACE, text, 0) ?? 0;
  while (start < text.length) {
    const last = tokens.at(-1);
    const followsValue =
      last?.kind === 'close' || (last?.kind === 'text' && !'=>'.includes(text[last.start]));
    const token = tokenAt(text, start, lexicon, !followsValue);
    tokens.push(token);
    start = endOf(SPACE, text, token.end) ?? token.end;
  }
  return tokens;
}
