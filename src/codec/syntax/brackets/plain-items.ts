import type { Dialect } from './dialect.ts';
import type { Frame } from './frame.ts';

// Local constants are folded into the compiled loop; imported bindings are looked up on each use.
const [SPACE, COMMA, COLON] = [0x20, 0x2c, 0x3a];

/** Reads a run of plain items, spaced as a program prints them, without the bookkeeping that recovery needs. */
export function readPlainItems(dialect: Dialect, frame: Frame, limit: number): void {
  if (!dialect.readPlain) return;
  const { scanner } = dialect;
  const { text } = scanner;
  // Reading past the end would make the engine give up its fastest code for this loop.
  for (let gap = scanner.at; gap < limit && gap + 2 < text.length; gap = scanner.at) {
    const isFirst = frame.size === 0;
    if (!isFirst && (text.charCodeAt(gap) !== COMMA || text.charCodeAt(gap + 1) !== SPACE)) return;
    const start = (scanner.at = isFirst ? gap : gap + 2);
    const isKey = frame.awaitsKey;
    const term = dialect.readPlain(frame, text.charCodeAt(start));
    const end = scanner.at;
    if (!term || isKey !== (text.charCodeAt(end) === COLON)) return void (scanner.at = gap);
    if (isKey) frame.bracket = 'dict';
    frame.add(term, end);
    if (!isKey) continue;

    scanner.at += 2;
    const value = text.charCodeAt(end + 1) === SPACE && dialect.readPlain(frame, text.charCodeAt(end + 2));
    if (!value || text.charCodeAt(scanner.at) === COLON) {
      // The parser takes over after the key.
      scanner.at = start;
      frame.item = scanner.mark();
      if (!isFirst) frame.separators = [gap];
      return void (scanner.at = end);
    }
    frame.add(value, scanner.at);
  }
}
