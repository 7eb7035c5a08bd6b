/** Source code that can still be wrapped: a word, or a comma-separated list between brackets. */
export type Code = string | Group;

interface Group {
  open: string;
  items: Code[];
  close: string;
  /** Its length on one line. */
  width: number;
  /** Levels of groups, this one included. */
  depth: number;
}

const LINE_WIDTH = 88;
/** A list of nothing but words this short fills its lines, where others put one item on each. */
const SHORT_WORD = 24;

function widthOf(code: Code): number {
  return typeof code === 'string' ? code.length : code.width;
}

export function depthOf(code: Code): number {
  return typeof code === 'string' ? 0 : code.depth;
}

export function group(open: string, items: Code[], close: string): Code {
  if (items.length === 0) return open.trimEnd() + close.trimStart();
  const width = items.reduce((sum, item) => sum + widthOf(item) + 2, open.length + close.length - 2);
  const depth = 1 + items.reduce((deepest, item) => Math.max(deepest, depthOf(item)), 0);
  return { open, items, close, width, depth };
}

export function call(name: string, items: Code[]): Code {
  return group(`${name}(`, items, ')');
}

/** Puts text directly before and after the code. */
export function around(before: string, code: Code, after = ''): Code {
  if (typeof code === 'string') return before + code + after;
  const width = before.length + code.width + after.length;
  return { ...code, open: before + code.open, close: code.close + after, width };
}

export function oneLine(code: Code): string {
  return typeof code === 'string' ? code : code.open + code.items.map(oneLine).join(', ') + code.close;
}

function fill(words: string[], indent: string): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length + 2 > LINE_WIDTH) lines.push(`${indent}${word},`);
    else lines[lines.length - 1] = `${last} ${word},`;
  }
  return lines;
}

function isShortWord(code: Code): code is string {
  return typeof code === 'string' && code.length <= SHORT_WORD;
}

/** Wraps code to the line width, indenting each level by `step`. */
export function layOut(code: Code, step: string, indent = ''): string {
  if (typeof code === 'string' || indent.length + code.width < LINE_WIDTH) return oneLine(code);
  const inner = indent + step;
  const lines =
    code.open.endsWith('[') && code.items.every(isShortWord)
      ? fill(code.items, inner)
      : code.items.map((item) => `${inner}${layOut(item, step, inner)},`);
  // Each line ends in a comma, so a lone tuple item needs none of its own.
  return `${code.open.trimEnd()}\n${lines.join('\n')}\n${indent}${code.close.replace(/^[ ,]/, '')}`;
}
