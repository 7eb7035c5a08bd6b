import type { Dialect } from './dialect.ts';
import type { Frame } from './frame.ts';

// Local constants are folded into the compiled loop; imported bindings are looked up on each use.
const SPACE = 0x20;
const COMMA = 0x2c;
const COLON = 0x3a;
const TERM_STARTS = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(/[\w'"([{<-]/.test(String.fromCharCode(code))),
);

/** Whether a separator, a space and the start of a term are at `at`. */
function follows(text: string, separator: number, at: number): boolean {
  return (
    text.charCodeAt(at) === separator &&
    text.charCodeAt(at + 1) === SPACE &&
    TERM_STARTS[text.charCodeAt(at + 2)] === 1
  );
}

/**
 * Reads a run of plain items, spaced as a program prints them, without the bookkeeping that recovery needs.
 * True when it stops at the start of another kind of term, with the frame ready for it.
 */
export function readPlainItems(dialect: Dialect, frame: Frame, limit: number): boolean {
  if (!dialect.readPlain) return false;
  const { scanner } = dialect;
  const { text } = scanner;
  for (let gap = scanner.at; gap < limit && gap + 2 < text.length; gap = scanner.at) {
    const isFirst = frame.size === 0;
    if (isFirst ? TERM_STARTS[text.charCodeAt(gap)] !== 1 : !follows(text, COMMA, gap)) break;
    const start = (scanner.at = isFirst ? gap : gap + 2);
    let termStart = start;
    let term = dialect.readPlain(frame, text.charCodeAt(start));
    if (term && frame.awaitsKey && follows(text, COLON, scanner.at)) {
      frame.bracket = 'dict';
      frame.add(term, scanner.at);
      termStart = scanner.at += 2;
      term = dialect.readPlain(frame, text.charCodeAt(termStart));
    }
    if (term && !frame.awaitsKey && text.charCodeAt(scanner.at) !== COLON) {
      frame.add(term, scanner.at);
      continue;
    }
    scanner.at = termStart;
    frame.item = scanner.mark(start);
    if (!isFirst) frame.separators = [gap];
    return true;
  }
  return false;
}
