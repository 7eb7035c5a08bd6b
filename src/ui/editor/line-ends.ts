import type { Span } from '../../codec/value/model.ts';
import type { TextEdit } from '../../codec/value/problems.ts';
import { lastAtMost } from '../../codec/value/sources.ts';

/** A text as editors hold it. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Maps offsets between a text and its shown form, in which every line ends with LF alone. */
export class LineEnds {
  /** Where each CRLF starts, in either form. */
  readonly #original: number[] = [];
  readonly #shown: number[] = [];
  readonly #typedLineEnd: string;
  readonly shownLength: number;

  constructor(text: string) {
    for (let at = text.indexOf('\r\n'); at >= 0; at = text.indexOf('\r\n', at + 2)) {
      this.#shown.push(at - this.#original.length);
      this.#original.push(at);
    }
    this.#typedLineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.shownLength = text.length - this.#original.length;
  }

  toShown(offset: number): number {
    return offset - (lastAtMost(this.#original, offset - 1) + 1);
  }

  toOriginal(offset: number): number {
    return offset + (lastAtMost(this.#shown, offset - 1) + 1);
  }

  spanToShown({ start, end }: Span): Span {
    return { start: this.toShown(start), end: this.toShown(end) };
  }

  spanToOriginal({ start, end }: Span): Span {
    return { start: this.toOriginal(start), end: this.toOriginal(end) };
  }

  /** New lines end as the text's first line does. */
  editToOriginal(edit: TextEdit): TextEdit {
    return { ...this.spanToOriginal(edit), text: edit.text.replaceAll('\n', this.#typedLineEnd) };
  }
}
