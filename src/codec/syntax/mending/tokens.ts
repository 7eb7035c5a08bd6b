import type { Span } from '../../value/model.ts';
import { matchEnd, skipSpace } from '../scanning/characters.ts';

export type Punctuation = '[' | '{' | '(' | ']' | '}' | ')' | ',' | ':';

/** A `word` is anything else that can be part of a value: a number, a name, an operator, a `<repr>`. */
export interface Token extends Span {
  kind: Punctuation | 'string' | 'word' | 'junk' | 'end';
}

const COMMENT = /(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/y;
const WORD = /[^\s,:;[\]{}()"'`]+/y;
const ANGLE_REPR = /<\w[^<>\n]{0,400}(?:<[^<>\n]{0,200}>[^<>\n]{0,200}){0,4}>/y;
/** A value that has run into the next one, or into a full stop, for want of a comma. */
const RUN_ON =
  /(?:-?\d+\.\d+|true|false|null|True|False|None)(?=\.(?!\d)|-\d)|-?\d+(?=\.(?: ?["'[{-]|\s*\n\s*[^\s\]})]))|(?:-?[\d.]+|true|false|null)(?=(?:true|false|null)\b)/y;
const FINAL_SEMICOLON = /;\s*$/y;

/** The offset of the next `quote` that is not escaped, if it is on the same line. */
export function nextQuoteInLine(text: string, from: number, quote: string): number {
  const wanted = quote.charCodeAt(0);
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === wanted) return at;
    if (code === 0x0a || code === 0x0d) break;
    if (code === 0x5c) at++;
  }
  return -1;
}

function stringEnd(text: string, start: number, isCode: boolean): number {
  const quote = text[start];
  const isTriple = isCode && text[start + 1] === quote && text[start + 2] === quote;
  const closer = isTriple ? text.indexOf(quote.repeat(3), start + 3) : -1;
  return closer >= 0 ? closer + 3 : nextQuoteInLine(text, start + 1, quote) + 1;
}

/** The first token from `from` on, as any of the bracketed languages would cut it. */
export function tokenAt(text: string, from: number, isCode: boolean): Token {
  let start = skipSpace(text, from);
  while ((text[start] === '#' || text[start] === '/') && matchEnd(COMMENT, text, start) >= 0)
    start = skipSpace(text, COMMENT.lastIndex);
  if (start >= text.length) return { kind: 'end', start, end: start };
  const first = text[start];
  let end = -1;
  switch (first) {
    case '[':
    case '{':
    case ']':
    case '}':
    case ',':
    case ':':
      return { kind: first, start, end: start + 1 };
    case '(':
    case ')':
      return { kind: isCode ? first : 'junk', start, end: start + 1 };
    case '"':
    case "'":
      end = stringEnd(text, start, isCode);
      return end > 0 ? { kind: 'string', start, end } : { kind: 'junk', start, end: start + 1 };
    case ';':
      return {
        kind: isCode && matchEnd(FINAL_SEMICOLON, text, start) >= 0 ? 'end' : 'junk',
        start,
        end: start + 1,
      };
    case '<':
      if (isCode) end = matchEnd(ANGLE_REPR, text, start);
  }
  if (end < 0) end = matchEnd(RUN_ON, text, start);
  if (end < 0) end = matchEnd(WORD, text, start);
  return end < 0 ? { kind: 'junk', start, end: start + 1 } : { kind: 'word', start, end };
}
