import type { TextEdit } from '../../codec/value/problems.ts';

const BLOCK_LENGTH = 4096;

/** The edits that take the edited text back to `text`. */
export function invertEdits(text: string, edits: readonly TextEdit[]): TextEdit[] {
  let shift = 0;
  return edits
    .toSorted((left, right) => left.start - right.start || left.end - right.end)
    .map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      // A slice would keep the whole of this version of the text in memory.
      return {
        start,
        end: start + edit.text.length,
        text: structuredClone(text.slice(edit.start, edit.end)),
      };
    });
}

/** Whether the offset is inside a surrogate pair or a CRLF. */
export function splitsCharacter(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff || (text[offset - 1] === '\r' && text[offset] === '\n');
}

/** Compares whole blocks first, which the engine does far faster than a loop over characters. */
function sharedLength(limit: number, same: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [BLOCK_LENGTH, 1]) {
    while (length + step <= limit && same(length, length + step)) length += step;
  }
  return length;
}

/** The one edit that turns `before` into `after` and leaves their shared start and end alone. */
export function editBetween(before: string, after: string): TextEdit {
  const shortest = Math.min(before.length, after.length);
  let head = sharedLength(shortest, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (splitsCharacter(before, head) || splitsCharacter(after, head)) head--;
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let tail = sharedLength(
    shortest - head,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  if (splitsCharacter(before, before.length - tail) || splitsCharacter(after, after.length - tail)) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
