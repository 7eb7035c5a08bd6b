import type { Span, Value } from '../src/codec/value/model.ts';
import { visit } from '../src/codec/value/walk.ts';

/** How far along a line a key may stand from its value. */
const REACH = 400;

/** A cursor in indentation means what follows it, and one after a line's last comma means what precedes it. */
export function settleCursor(text: string, offset: number): { offset: number; lineEnd: number } {
  const rest = /^[^\r\n]*/.exec(text.slice(offset, offset + REACH))?.[0] ?? '';
  const lineEnd = offset + rest.length;
  if (rest.trim() === '') return { offset: text[offset - 1] === ',' ? offset - 1 : offset, lineEnd };
  return {
    offset: /[^\s,]/.test(text[offset - 1] ?? '') ? offset : lineEnd - rest.trimStart().length,
    lineEnd,
  };
}

/** Whether a cursor inside `around` is on the key of the member whose value is `next`. */
export function isOnKey(
  around: (Span & { kind: string }) | undefined,
  next: Span,
  cursor: { offset: number; lineEnd: number },
): boolean {
  if (next.start > cursor.lineEnd) return false;
  return !around || (around.kind === 'dict' && around.start < cursor.offset && next.end <= around.end);
}

/**
 * The value that a cursor in the input means. Every node is looked at, because inheritance and merging leave
 * children outside their parent's span.
 */
export function nodeAtCursor(root: Value, cursor: { offset: number; lineEnd: number }): Value | undefined {
  const { offset } = cursor;
  let around: Value | undefined;
  let next: Value | undefined;
  visit(root, (value) => {
    if (value.start > offset) {
      if (!next || value.start < next.start) next = value;
    } else if (value.end >= offset && (!around || value.end - value.start < around.end - around.start))
      around = value;
  });
  return next && isOnKey(around, next, cursor) ? next : around;
}
