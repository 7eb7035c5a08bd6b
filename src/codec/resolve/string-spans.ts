import { matchEnd } from '../syntax/scanning/characters.ts';
import { CONTINUATION } from '../syntax/config/reader.ts';
import type { Span, StrValue } from '../value/model.ts';
import type { Sources } from '../value/sources.ts';

const ESCAPE = /\\(?:u[0-9a-fA-F]{4}|["'\\/bfnrt])/y;

/**
 * Gives a function that finds where a part of a string's value is written, quotes and escapes allowed for.
 * It reads the source once, so the parts must be asked for from left to right.
 */
export function spansIn(node: StrValue, sources: Sources): (from: number, to: number) => Span {
  if (node.end - node.start === node.value.length)
    return (from, to) => ({ start: node.start + from, end: node.start + to });
  const { text, base } = sources.fileAt(node.start);
  let offset = node.start - base + 1;
  let index = 0;

  function skipContinuations(): void {
    while (text[offset] === '\\' && matchEnd(CONTINUATION, text, offset) >= 0)
      offset = CONTINUATION.lastIndex;
  }

  function advanceTo(wanted: number): void {
    for (; index < wanted; index++) {
      skipContinuations();
      offset = text[offset] === '\\' ? Math.max(matchEnd(ESCAPE, text, offset), offset + 1) : offset + 1;
    }
  }

  return (from, to) => {
    advanceTo(from);
    skipContinuations();
    const start = Math.min(base + offset, node.end);
    advanceTo(to);
    return { start, end: Math.min(base + offset, node.end) };
  };
}
