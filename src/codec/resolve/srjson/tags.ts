import { settingsFor } from '../../value/options.ts';
import { SRJSON_OPTIONS } from './options.ts';

export type Delimiters = readonly [open: string, close: string];

interface Tag {
  /** Positions in the string's value, delimiters included. */
  from: number;
  to: number;
  body: string;
}

/** The chosen delimiters. An empty one, as while a field is being typed in, is the usual one. */
export function delimitersOf(options: object): Delimiters {
  const [open, close] = settingsFor(SRJSON_OPTIONS, options).delimiters;
  const [usualOpen, usualClose] = SRJSON_OPTIONS.delimiters.default;
  return [open || usualOpen, close || usualClose];
}

/** A delimiter with no partner is ordinary text, and so is an empty pair. */
export function* tagsIn(text: string, [open, close]: Delimiters): Generator<Tag> {
  for (let first = text.indexOf(open); first >= 0;) {
    const closing = text.indexOf(close, first + open.length);
    if (closing < 0) return;
    const from = text.lastIndexOf(open, closing - open.length);
    const to = closing + close.length;
    if (from + open.length < closing) yield { from, to, body: text.slice(from + open.length, closing) };
    first = text.indexOf(open, to);
  }
}

export function isQuestion(body: string): boolean {
  return body === '#PROMPT' || body === '#PASSWORD';
}
