import type { Span, Value } from '../../value/model.ts';
import { shorten, stringRepr } from '../../value/strings.ts';
import type { Frame } from '../brackets/frame.ts';
import { skipSpace } from '../scanning/characters.ts';
import { replacing } from '../scanning/repairs.ts';
import type { Scanner } from '../scanning/scanner.ts';

/** Keeps a name that no table holds as its text. Gives nothing for one that the end of the text cut short. */
export function unknownName(scanner: Scanner, frame: Frame, name: string, at: Span): Value | undefined {
  if (frame.outer && skipSpace(scanner.text, at.end) === scanner.text.length) {
    scanner.cut = { inside: `the name ${shorten(name)}`, edits: [] };
    return undefined;
  }
  const message = `Found the name ${shorten(name, 40)}, but expected a value. Variables are not evaluated; if it is text, put it in quotes.`;
  scanner.findings.error('unknown-name', message, at, replacing('Put it in quotes', at, stringRepr(name)));
  return scanner.opaque('name', at);
}
