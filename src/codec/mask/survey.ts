import type { ReadOptions } from '../read/options.ts';
import { readDocument, type Reading } from '../read/pipeline.ts';
import type { SyntaxId } from '../value/ids.ts';
import { innerValues } from '../value/members.ts';
import type { Value } from '../value/model.ts';
import { lastAtMost } from '../value/sources.ts';
import { hasItems, visitThroughout } from '../value/walk.ts';

/** The names that a node gives to its class and its fields. */
function namesOf(value: Value): (string | undefined)[] {
  switch (value.kind) {
    case 'record':
    case 'namedtuple':
    case 'instance':
      return [value.module, value.name, ...value.fields];
    case 'enum':
    case 'symbol':
      return [value.module, value.name];
    case 'custom':
      return [value.type.name, ...value.type.fields];
    case 'error':
      return [value.className];
    case 'dict':
      return [value.factory?.startsWith('<') ? undefined : value.factory];
    default:
      return [];
  }
}

/** These read most prose without an error, and make keys of it. */
const TAKE_ANY_TEXT: readonly SyntaxId[] = ['yaml', 'jsn', 'rson', 'rson-ejson', 'rson-draft'];

const byStart = (left: Value, right: Value): number => left.start - right.start || right.end - left.end;

/** What reading a text shows of which parts are structure. */
export class Survey {
  /** With its tags left as they are, so that each leaf is one piece of the text. */
  readonly written: Reading;
  /** With its tags read. */
  readonly meant: Reading;
  /** Whether a value may have been taken for a key: after an error, or in a syntax that the text has no sign of. */
  readonly isDoubtful: boolean;
  readonly keys = new Set<string>();
  /** Of classes, modules and fields: whole, and each part between dots. */
  readonly names = new Set<string>();
  /** What code without errors calls, or names as an argument. Masking finds these as it goes. */
  readonly called = new Set<string>();
  /** The strings that are values somewhere. */
  readonly strings = new Set<string>();
  /** Of the written value, in the order of the text. Keys that are strings are not among them. */
  readonly leaves: Value[] = [];
  readonly #meantLeaves: Value[] = [];
  readonly #meantStarts: number[];

  constructor(content: string | Uint8Array, options: ReadOptions) {
    const plainly: ReadOptions = { ...options, numbers: 'as-written', unwrapStrings: [], keepVars: true };
    if (options.unwrapStrings?.includes('$')) plainly.unwrapStrings = ['$'];
    this.meant = readDocument(content, plainly);
    this.written =
      this.meant.encoding === 'none' ? this.meant : readDocument(content, { ...plainly, encoding: 'none' });
    const { partial, syntax } = this.written;
    const isForced = (options.syntax ?? 'auto') !== 'auto' && TAKE_ANY_TEXT.includes(syntax);
    const found = isForced
      ? readDocument(content, { ...plainly, syntax: 'auto', encoding: 'none' })
      : this.written;
    this.isDoubtful = partial || !found.value || found.syntax !== syntax;
    this.#collect(this.meant.value, this.#meantLeaves);
    if (this.written === this.meant) this.leaves = this.#meantLeaves;
    else this.#collect(this.written.value, this.leaves);
    this.#meantStarts = this.#meantLeaves.map(({ start }) => start);
  }

  /** The leaf of the meant value that the text at an offset is a part of. */
  ownerAt(offset: number): Value | undefined {
    const leaf = this.#meantLeaves[lastAtMost(this.#meantStarts, offset)] as Value | undefined;
    return leaf && offset < leaf.end ? leaf : undefined;
  }

  /** Whether a number, a string or a duration of the meant value is written wholly between two offsets. */
  hasValueWithin(start: number, end: number): boolean {
    for (let index = lastAtMost(this.#meantStarts, end - 1); this.#meantStarts[index] >= start; index--) {
      const leaf = this.#meantLeaves[index];
      if (leaf.end <= end && ['int', 'float', 'str', 'timedelta'].includes(leaf.kind)) return true;
    }
    return false;
  }

  isName(word: string): boolean {
    return this.keys.has(word) || this.names.has(word);
  }

  #collect(root: Value | undefined, leaves: Value[]): void {
    if (!root) return;
    const seenKeys = new Set<Value[]>();
    visitThroughout(root, (value) => {
      for (const name of namesOf(value))
        if (name) for (const part of [name, ...name.split('.')]) this.names.add(part);
      if (value.kind === 'dict' && !seenKeys.has(value.keys)) {
        seenKeys.add(value.keys);
        for (const key of value.keys) if (key.kind === 'str') this.keys.add(key.value);
      }
      if (value.kind === 'str' && leaves === this.#meantLeaves) this.strings.add(value.value);
      const isLeaf = value.kind === 'error' || (!hasItems(value) && value.kind !== 'ref');
      const holdsObjects = value.kind === 'ndarray' && value.dtype === 'object' && innerValues(value);
      if (isLeaf && !holdsObjects && value.start >= 0 && value.end > value.start) leaves.push(value);
    });
    leaves.sort(byStart);
  }
}
