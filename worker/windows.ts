import { WINDOW_LENGTH } from './limits.ts';
import type { Extent, TextWindow } from './protocol.ts';

export const UNKNOWN_EXTENT: Extent = { totalLength: Infinity, totalLines: Infinity };

function countLineBreaks(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Moves an offset off the middle of a surrogate pair. */
export function wholeCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** The start of the line at `offset`, unless that is so far back that the line itself has to be cut. */
function lineStartNear(text: string, offset: number): number {
  const from = Math.max(0, offset - WINDOW_LENGTH / 4);
  const lineBreak = text.slice(from, offset).lastIndexOf('\n');
  if (lineBreak >= 0) return from + lineBreak + 1;
  return from === 0 ? 0 : wholeCharacter(text, offset);
}

/** At most `length` characters from the start of a text that goes on: whole lines, unless little would be left. */
export function headWindow(text: string, length: number): TextWindow {
  const head = text.slice(0, wholeCharacter(text, length));
  const lineEnd = head.lastIndexOf('\n') + 1;
  const end = lineEnd > head.length / 2 ? lineEnd : head.length;
  return { text: head.slice(0, end), start: 0, firstLine: 1, ...UNKNOWN_EXTENT };
}

/** Hands out a text whole when it is no longer than `wholeLength`, else a part at a time. */
export class Windows {
  readonly #text: string;
  readonly #wholeLength: number;
  #extent: Extent | undefined;

  /** `extent` is for a text of which this is only the start. */
  constructor(text: string, wholeLength: number, extent?: Extent) {
    this.#text = text;
    this.#wholeLength = wholeLength;
    this.#extent = extent;
  }

  at(offset: number): TextWindow {
    const text = this.#text;
    const whole = text.length <= this.#wholeLength;
    const start = whole ? 0 : lineStartNear(text, Math.max(0, Math.min(offset, text.length - 1)));
    const end =
      whole || start + WINDOW_LENGTH >= text.length
        ? text.length
        : lineStartNear(text, start + WINDOW_LENGTH);
    this.#extent ??= { totalLength: text.length, totalLines: countLineBreaks(text, text.length) + 1 };
    return {
      text: text.slice(start, end),
      start,
      firstLine: countLineBreaks(text, start) + 1,
      ...this.#extent,
    };
  }
}
