import type { Dialect } from './dialect.ts';
import type { Frame } from './frame.ts';

// Local constants are folded into the compiled loop; imported bindings are looked up on each use.
const SPACE = 0x20;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const TAB = 0x09;
const COMMA = 0x2c;
const COLON = 0x3a;
const TERM_STARTS = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(/[\w$'"([{<-]/.test(String.fromCharCode(code))),
);

export const startsTerm = (code: number): boolean => code > SPACE && code < 0x80 && TERM_STARTS[code] === 1;

/** Where the term after any white space starts, or -1. A word in the first column may be a console's aside. */
function termAfter(text: string, from: number): number {
  let previous = 0;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > SPACE) return startsTerm(code) && previous !== LINE_FEED ? at : -1;
    if (code !== SPACE && code !== LINE_FEED && code !== RETURN && code !== TAB) break;
    previous = code;
  }
  return -1;
}

/** Where the term after the separator at `at` starts, or -1. */
function termAfterSeparator(text: string, separator: number, at: number): number {
  return at < text.length && text.charCodeAt(at) === separator ? termAfter(text, at + 1) : -1;
}

/**
 * Reads a run of plain items, with only white space between them, without the bookkeeping that recovery needs.
 * True when it stops at the start of another kind of term, with the frame ready for it.
 */
export function readPlainItems(dialect: Dialect, frame: Frame, limit: number): boolean {
  if (!dialect.readPlain) return false;
  const { scanner } = dialect;
  const { text } = scanner;
  for (let gap = scanner.at; gap < limit; gap = scanner.at) {
    const isFirst = frame.size === 0;
    const start = isFirst ? termAfter(text, gap) : termAfterSeparator(text, COMMA, gap);
    if (start < 0) break;
    scanner.at = start;
    if (frame.bracket === 'call') dialect.readKeyword?.(frame);
    let termStart = scanner.at;
    let term = dialect.readPlain(frame, text.charCodeAt(termStart));
    const valueStart = term && frame.awaitsKey ? termAfterSeparator(text, COLON, scanner.at) : -1;
    if (term && valueStart >= 0) {
      frame.bracket = 'dict';
      frame.add(term, scanner.at);
      termStart = scanner.at = valueStart;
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
