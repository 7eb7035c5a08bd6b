import type { Span } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { endBeforeSpace } from '../scanning/characters.ts';
import type { Scanner } from '../json/scanner.ts';

/** Text before the first bracket, unless it is a string, or a value and its comment. */
const LEADING_TEXT = /(?!["'“”‘]|\\+"|[\w.+-]+\s*(?:\/[/*]|#))[^[{]+(?=[[{])/y;
const STRAY_PUNCTUATION = /[\]},;:，]+/y;

function removeText(scanner: Scanner, at: Span, side: 'before' | 'after'): void {
  const found = shorten(scanner.text.slice(at.start, at.end).trim(), 40);
  scanner.replace('stray-text', `Found text ${side} the document: ${found}`, at, '');
}

/** Moves past brackets and commas that stand outside the document. */
export function skipStrayPunctuation(scanner: Scanner): void {
  for (scanner.skipTrivia(); !scanner.exhausted; scanner.skipTrivia()) {
    const found = scanner.next;
    const run = scanner.take(STRAY_PUNCTUATION);
    if (!run) return;
    const message = `This ${found === ',' ? 'comma' : found} stands outside the document. Remove it.`;
    scanner.replace(']}'.includes(found) ? 'extra-bracket' : 'extra-comma', message, run, '');
  }
}

export function skipToDocument(scanner: Scanner): void {
  skipStrayPunctuation(scanner);
  const leading = scanner.take(LEADING_TEXT);
  if (leading) removeText(scanner, leading, 'before');
}

export function rejectRest(scanner: Scanner): void {
  removeText(scanner, { start: scanner.at, end: endBeforeSpace(scanner.text) }, 'after');
}
