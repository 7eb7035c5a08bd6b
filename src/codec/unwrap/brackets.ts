/**
 * Tells `onBracket` of each bracket outside strings, until it returns true. This is a rough look that needs
 * no valid text: a string ends at its line's end, and an apostrophe inside a word opens none.
 */
export function scanBrackets(
  text: string,
  from: number,
  onBracket: (bracket: string, offset: number) => boolean,
  withParentheses = false,
): void {
  const landmark = withParentheses ? /[[\]{}()"]|(?<!\w\w)'/g : /[[\]{}"]|(?<!\w\w)'/g;
  landmark.lastIndex = from;
  while (landmark.test(text)) {
    let at = landmark.lastIndex;
    const found = text[at - 1];
    if (found === '"' || found === "'") {
      while (at < text.length && text[at] !== found && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
      landmark.lastIndex = at + 1;
    } else if (onBracket(found, at - 1)) {
      return;
    }
  }
}

/** The offset after the bracket that closes the one at `start`, or -1. */
export function bracketsEnd(text: string, start: number): number {
  let depth = 0;
  let end = -1;
  scanBrackets(text, start, (bracket, offset) => {
    depth += bracket === '[' || bracket === '{' ? 1 : -1;
    if (depth === 0) end = offset + 1;
    return depth === 0;
  });
  return end;
}
