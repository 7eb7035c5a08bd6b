import type { Finding } from '../../value/problems.ts';
import { Sources } from '../../value/sources.ts';
import { EXCERPT_REACH } from '../limits.ts';
import type { StreamProblem } from '../stop.ts';
import type { Place } from './tape.ts';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const decodeUtf8 = (bytes: Uint8Array): string => decoder.decode(bytes);

/** The line round the point between two texts, as far as an excerpt reaches. */
export function excerptBetween(before: string, after: string): StreamProblem['excerpt'] {
  const left = [...(/[^\n\r]*$/.exec(before.slice(-2 * EXCERPT_REACH))?.[0] ?? '')].slice(-EXCERPT_REACH);
  const right = [...(/^[^\n\r]*/.exec(after.slice(0, 2 * EXCERPT_REACH))?.[0] ?? '')].slice(0, EXCERPT_REACH);
  return { text: left.concat(right).join(''), column: left.length + 1 };
}

/** Some of the input as text, which knows its place in all of it. */
export class Stretch {
  readonly text: string;
  readonly #place: Place;
  /** The end of what came before it. */
  readonly #before: string;
  #sources: Sources | undefined;

  constructor(bytes: Uint8Array, place: Place, before: Uint8Array) {
    this.text = decodeUtf8(bytes);
    this.#place = place;
    this.#before = decodeUtf8(before);
  }

  /** Places a finding whose offsets count from `lead` characters before this text. */
  locate({ severity, code, message, path, ...span }: Finding, lead = 0): StreamProblem {
    const { text } = this;
    const [start, end] = [span.start, span.end].map((at) => Math.min(Math.max(at - lead, 0), text.length));
    const { line, column } = (this.#sources ??= new Sources(text)).position(start);
    const origin = this.#place;
    const before = this.#before + text.slice(Math.max(0, start - 2 * EXCERPT_REACH), start);
    return {
      severity,
      code,
      message,
      ...(path !== undefined && { path }),
      start: origin.offset + start,
      end: origin.offset + end,
      line: origin.line + line - 1,
      column: line === 1 ? origin.column + column - 1 : column,
      excerpt: excerptBetween(before, text.slice(start)),
    };
  }
}
