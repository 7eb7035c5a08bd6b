// Most texts are in no wrapper, and a glance shows it. They are spared the wrappers' code and their searches.

import { PREAMBLE_LENGTH } from './limits.ts';

/** An object with a quoted key, perhaps inside lists. */
const OPENING = /^[\s[]*\{\s*["']/;
/** What a wrapper may put inside such a text: a colour code, nginx's quote or a code fence. */
const INNER_MARKS = /\[[\d;]*m|\\x22|```|~~~/;

/** A look at the lines' first characters, which spares a large document the sorting. */
export function mayBeMixed(text: string): boolean {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const firstLine = head.split(/[\n\r]/, 1)[0].trimEnd();
  if (firstLine.length === PREAMBLE_LENGTH) return false;
  // A document that opens on the first line has to close, with words after it.
  if (/^[[{]/.test(firstLine) && /[[{,]$/.test(firstLine)) return /\n *[\]}]\s*\n\s*[\p{L}\d]/u.test(head);
  if (text[0] !== '{') return true;
  for (let at = text.indexOf('\n'); at >= 0 && at < text.length - 1; at = text.indexOf('\n', at + 1))
    if (!'{\r\n'.includes(text[at + 1])) return true;
  return false;
}

/** Whether no row of `registry.ts` can recognise the text. */
export function isBare(text: string): boolean {
  const body = text.trimStart();
  const head = body.slice(0, PREAMBLE_LENGTH);
  if (!OPENING.test(head) || INNER_MARKS.test(head)) return false;
  return !mayBeMixed(body) || !/[\n\r]/.test(body.trimEnd());
}
