import type { Finding, Position, Problem } from './problems.ts';

export interface SourceFile {
  /** Absent for the main input. */
  name?: string;
  text: string;
  /** The offset of this file's first character among all sources. */
  base: number;
}

/** The last index of an ascending list whose entry is at most `value`, or -1. */
export function lastAtMost(ascending: ArrayLike<number>, value: number, length = ascending.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

interface LineIndex {
  starts: number[];
  /** Where each surrogate pair ends, to count columns in code points without rescanning a long line. */
  pairEnds: number[];
  /** How much of the text these cover. */
  reach: number;
}

const LANDMARK = /\r\n?|\n|[\ud800-\udbff][\udc00-\udfff]/g;
/** How much text is indexed at a time. Most problems lie near the start of a large text. */
const STRETCH = 1 << 16;

function indexUpTo(offset: number, text: string, index: LineIndex): void {
  if (index.reach > offset || index.reach === text.length) return;
  const head = text.slice(0, offset + STRETCH);
  // A stretch ends with no half of a pair and no half of a line break.
  const stretch =
    head.length < text.length && /[\r\ud800-\udbff]/.test(head.slice(-1)) ? head.slice(0, -1) : head;
  for (LANDMARK.lastIndex = index.reach; LANDMARK.test(stretch);) {
    const end = LANDMARK.lastIndex;
    (text.charCodeAt(end - 1) > 0xff ? index.pairEnds : index.starts).push(end);
  }
  index.reach = stretch.length;
}

/** A document's files laid end to end, so that one offset names both a file and a place in it. */
export class Sources {
  readonly files: SourceFile[];
  readonly #lines = new Map<SourceFile, LineIndex>();

  constructor(mainText: string) {
    this.files = [{ text: mainText, base: 0 }];
  }

  /** Adds an imported file, once. Spans in it must be shifted by its `base`. */
  add(name: string, text: string): SourceFile {
    const known = this.files.find((file) => file.name === name);
    if (known) return known;
    const last = this.files[this.files.length - 1];
    const file = { name, text, base: last.base + last.text.length + 1 };
    this.files.push(file);
    return file;
  }

  fileAt(offset: number): SourceFile {
    return this.files.findLast((file) => file.base <= offset) ?? this.files[0];
  }

  position(offset: number): Position {
    const file = this.fileAt(offset);
    const local = Math.min(Math.max(offset - file.base, 0), file.text.length);
    const lines = this.#lines.get(file) ?? { starts: [0], pairEnds: [], reach: 0 };
    indexUpTo(local, file.text, lines);
    this.#lines.set(file, lines);
    const line = lastAtMost(lines.starts, local);
    const lineStart = lines.starts[line];
    const pairs = lastAtMost(lines.pairEnds, local) - lastAtMost(lines.pairEnds, lineStart);
    const position = { line: line + 1, column: local - lineStart - pairs + 1 };
    return file.name === undefined ? position : { ...position, file: file.name };
  }

  place(finding: Finding): Problem {
    const start = Math.max(finding.start, 0);
    return { ...finding, start, end: Math.max(finding.end, start), ...this.position(start) };
  }
}
