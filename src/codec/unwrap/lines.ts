import type { Span } from '../value/model.ts';

const REST_OF_LINE = /[^\n\r]*/y;
const SPACE = /[ \t\n\r]*/y;

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

export const lineEnd = (text: string, from: number): number => skip(REST_OF_LINE, text, from);

/** Each line that is not blank, from its first character that is not white space. */
export function* linesOf(text: string): Generator<Span> {
  for (let start = skip(SPACE, text, 0); start < text.length;) {
    const end = lineEnd(text, start);
    yield { start, end };
    start = skip(SPACE, text, end);
  }
}
