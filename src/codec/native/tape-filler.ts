import { ENTRY, type Tape } from '../syntax/json/tape.ts';
import { parseIsoDateTime } from '../value/iso.ts';
import type { Value } from '../value/model.ts';
import { epochMilliseconds, fitsDate } from '../value/zones.ts';
import { FrozenSet } from './classes.ts';
import { REF_TAG, SHARED_TAG, type Extension } from './extensions.ts';
import { nativeInteger } from './leaves.ts';
import { setField, type Fields } from './objects.ts';
import type { Layout, TaggedTape } from './tagged-tape.ts';

/** An array, a Set or an object that is being filled, or a tag that waits for its payload. */
interface Level {
  /** For a tag, its payload. */
  target: unknown;
  /** For an object. */
  layout: Layout | undefined;
  tag: { entry: number; extension: Extension; begun: unknown; earlierFaults: number } | undefined;
  /** How many items it has been given, the entry of the next, and the entry past the last. */
  count: number;
  entry: number;
  end: number;
  outer: Level | undefined;
}

/** Stands for an entry that is left to the rules. */
const UNMADE = Symbol('unmade');
/** Stands for a tag, until its payload has been made. */
const WAITING = Symbol('waiting');
const CONSTANTS = [null, false, true];

function instantAt(tape: Tape, payload: number): unknown {
  const time = parseIsoDateTime(tape.stringAt(payload) ?? '');
  return time && fitsDate(time) ? new Date(epochMilliseconds(time)) : UNMADE;
}

/** The commonest tags, made at once where their payload is as `dumps` writes it. A Set is then filled from that. */
const COMMON_TAGS = new Map<string, (tape: Tape, payload: number) => unknown>([
  ['datetime', instantAt],
  ['set', (tape, payload) => (tape.typeAt(payload) === ENTRY.list ? new Set() : UNMADE)],
  ['frozenset', (tape, payload) => (tape.typeAt(payload) === ENTRY.list ? new FrozenSet() : UNMADE)],
]);

/**
 * Makes the native value of one container of a tape without making nodes, which would take longer than the rest.
 * It knows JSON's own values, a Date, a Set and the tags that have hooks, and pauses at anything else, for `ToNative` to make.
 */
export class TapeFiller {
  /** Exists from the start, so that a reference inside it can be given it. */
  readonly native: unknown;
  readonly #source: TaggedTape;
  #level: Level | undefined;

  constructor(source: TaggedTape, entry: number) {
    this.#source = source;
    this.native = this.#make(entry);
  }

  /** False when the container is itself a tag that is left to the rules. */
  get isMade(): boolean {
    return this.native !== UNMADE;
  }

  /** Fills until it meets a value that it cannot make, and gives that. `put` must then follow. */
  next(): Value | undefined {
    const { tape, revival } = this.#source;
    for (let level = this.#level; level; level = this.#level) {
      const { entry } = level;
      if (entry === level.end) {
        this.#level = level.outer;
        const { tag, target } = level;
        if (tag) this.put(revival.finish(tag.entry, tag.extension, tag.begun, target, tag.earlierFaults));
        continue;
      }
      level.entry = tape.after(entry);
      const native = this.#make(entry);
      if (native === UNMADE)
        return tape.typeAt(entry) === ENTRY.dict ? this.#source.resolve(entry) : tape.nodeAt(entry);
      if (native !== WAITING) put(level, native);
    }
    return undefined;
  }

  put(native: unknown): void {
    put(this.#level as Level, native);
  }

  /** A container is made empty, and becomes the level that is being filled. */
  #make(entry: number): unknown {
    const source = this.#source;
    const { tape } = source;
    const type = tape.typeAt(entry);
    if (type === ENTRY.str || type === ENTRY.escaped) return tape.stringAt(entry);
    if (type === ENTRY.int) return nativeInteger(tape.spellingAt(entry));
    if (type === ENTRY.float) return source.numbers === 'decimal' ? UNMADE : Number(tape.spellingAt(entry));
    if (type === ENTRY.list) return this.#open(new Array<unknown>(tape.detailAt(entry)), undefined, entry);
    if (type !== ENTRY.dict) return CONSTANTS[type];
    const layout = source.layoutAt(entry);
    if (!layout.tag) return this.#open({}, layout, entry);
    const name = layout.tag === 'exact' ? source.nameAt(entry, layout) : undefined;
    return name === undefined ? UNMADE : this.#makeTagged(entry, name, source.payloadAt(entry, layout));
  }

  #makeTagged(entry: number, name: string, payload: number): unknown {
    const { tape, extensions, revival } = this.#source;
    const extension = extensions.get(name);
    if (!extension) {
      const make = COMMON_TAGS.get(name);
      const native = make ? make(tape, payload) : UNMADE;
      return native instanceof Set ? this.#open(native, undefined, payload) : native;
    }
    // The outermost value may be shared, and only `ToNative` remembers one that is not finished.
    if (!this.#level || name === SHARED_TAG || name === REF_TAG) return UNMADE;
    const begun = revival.begin(entry, extension);
    const tag = { entry, extension, begun, earlierFaults: revival.faults.length };
    const end = tape.after(payload);
    this.#level = {
      target: undefined,
      layout: undefined,
      tag,
      count: 0,
      entry: payload,
      end,
      outer: this.#level,
    };
    return WAITING;
  }

  #open(target: unknown, layout: Layout | undefined, container: number): unknown {
    const { tape } = this.#source;
    const entry = tape.next(container);
    this.#level = {
      target,
      layout,
      tag: undefined,
      count: 0,
      entry,
      end: tape.after(container),
      outer: this.#level,
    };
    return target;
  }
}

function put(level: Level, native: unknown): void {
  const { target, layout } = level;
  const index = level.count++;
  if (layout?.hasInherited) setField(target as Fields, layout.names[index], native);
  else if (layout) (target as Fields)[layout.names[index]] = native;
  else if (level.tag) level.target = native;
  else if (Array.isArray(target)) target[index] = native;
  else (target as Set<unknown>).add(native);
}
