import type { Encoding } from '../encodings/engine/encoding.ts';
import { int, list, NOWHERE, nullValue } from '../value/build.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { RefValue, StrValue, Value } from '../value/model.ts';
import { nameStep } from '../value/paths.ts';
import type { Findings } from '../value/problems.ts';
import { Foreign } from './classes.ts';
import { failure, reasonOf } from './error.ts';
import { REF_TAG, SHARED_TAG, tagged } from './extensions.ts';
import { NativeForms, type Walk } from './native-forms.ts';
import { Opener, Opening } from './opening.ts';
import type { DumpsOptions } from './options.ts';
import { containerOf, LIST, nodeOf, Snapshot, SNAPSHOT_TAGS } from './snapshot.ts';

/** Ends a chain of hooks that keep giving new values, which adds no step to the path. */
const MAX_STEPS = LIMITS.nesting * 4;

/** A ref's target until the walk is over. */
const UNSET = nullValue();

const isJsonScalar = (native: unknown): boolean =>
  typeof native === 'string' || typeof native === 'number' || typeof native === 'boolean' || native === null;

/**
 * Turns one native value into the value model. It calls each hook and getter once, finds the objects that are met
 * twice, and leaves to `NativeForms` what each value becomes.
 */
export class FromNative implements Walk {
  readonly #forms: NativeForms;
  readonly #findings: Findings;
  readonly #extended: boolean;
  readonly #tagsShared: boolean;
  /** Whether arrays, Sets, plain objects and Dates get their nodes only when those are asked for. */
  readonly #isLazy: boolean;
  readonly #snapshot = new Snapshot();
  readonly #opener = new Opener(this.#snapshot);
  readonly #open: Opening[] = [];
  #levels = 0;
  /** The slot in which each object was first met. That holds the object itself until it has been converted. */
  readonly #visits = new Map<unknown, number>();
  /** Each with the slot of its target. */
  readonly #refs: { ref: RefValue; target: number }[] = [];
  /** The object whose form is being worked out. */
  #current: unknown;

  constructor(encoding: Encoding, options: DumpsOptions, findings: Findings) {
    this.#forms = new NativeForms(encoding, options, this, this.#opener);
    this.#findings = findings;
    this.#extended = encoding.id === 'jsonplus';
    this.#tagsShared = this.#extended && options.references !== false;
    this.#isLazy = SNAPSHOT_TAGS[encoding.id] !== undefined;
  }

  /** Whether something was met that even the extension tags do not vouch for. */
  get metForeign(): boolean {
    return this.#forms.metForeign;
  }

  /** May throw a `LimitError`, or a `RoundtripError` when a hook or a getter throws. */
  run(native: unknown): Value {
    const root = this.#enter(this.#opener.payload(native, LIST));
    try {
      this.#convertAll(root);
    } catch (cause) {
      if (cause instanceof LimitError) throw cause;
      throw failure('hook-failed', `A hook or a getter threw: ${reasonOf(cause)}`, {
        path: this.path(),
        cause,
      });
    }
    for (const { ref, target } of this.#refs) ref.target = this.#snapshot.nodeAt(target);
    if (this.#tagsShared && this.#refs.length > 0) this.#tagShared();
    return this.#snapshot.nodeAt(root.place);
  }

  path(): string {
    let path = '$';
    for (const { steps, finish, place, slot } of this.#open) {
      if (steps === 'none') continue;
      const index = slot - place;
      const step =
        steps !== 'own' ? steps[index] : Array.isArray(finish) ? (finish[index] as StrValue).value : index;
      path += typeof step === 'number' ? `[${step}]` : nameStep(step);
    }
    return path;
  }

  refuse(code: string, message: string): Value {
    this.#findings.error(code, message, NOWHERE, { path: this.path() });
    return nullValue();
  }

  isOpen(native: unknown): boolean {
    const slot = this.#visits.get(native);
    return slot === undefined
      ? native === this.#current && hasIdentity(native)
      : this.#snapshot.get(slot) === native;
  }

  #enter(opening: Opening): Opening {
    this.#levels += opening.levels;
    if (this.#levels > LIMITS.nesting) throw new LimitError('nesting', 'This value');
    opening.end = this.#snapshot.end(opening.place);
    opening.slot = opening.place - 1;
    this.#open.push(opening);
    return opening;
  }

  #convertAll(root: Opening): void {
    const open = this.#open;
    const snapshot = this.#snapshot;
    let top = root;
    for (;;) {
      const { end } = top;
      let slot = top.slot + 1;
      while (slot < end && isJsonScalar(snapshot.get(slot))) slot++;
      top.slot = slot;
      if (slot < end) top = this.#convert(top) ?? top;
      else if (top === root) return;
      else {
        const finished = open.pop() as Opening;
        top = open[open.length - 1];
        this.#close(finished, top.slot);
      }
    }
  }

  /** Puts the part for an opening's next native in its slot, or else gives the opening that will. */
  #convert({ slot, madeLevels }: Opening): Opening | undefined {
    const snapshot = this.#snapshot;
    const native = snapshot.get(slot);
    const first = typeof native === 'object' ? this.#visits.get(native) : undefined;
    if (first !== undefined) return void snapshot.set(slot, this.#mention(native, first));
    if (this.#open.length > MAX_STEPS + 1) throw new LimitError('nesting', 'This value');
    this.#current = native;
    const form = this.#forms.of(native);
    // jsonplus does not ask whether two Dates are one.
    if (form === native && this.#extended) return undefined;
    // What an extension has just made cannot be met again, unless a hook of the user's was given it.
    if (madeLevels > 0 && form instanceof Opening && form.steps === 'own') form.madeLevels = madeLevels - 1;
    else if (hasIdentity(native)) this.#visits.set(native, slot);
    if (form instanceof Opening) return this.#enter(form);
    // A Date is copied, since a slot that holds its own object counts as open.
    if (form === native && this.#isLazy)
      snapshot.set(slot, form instanceof Date ? new Date(form.getTime()) : form);
    else snapshot.set(slot, nodeOf(form));
    return undefined;
  }

  /** For an object that has been met before. */
  #mention(native: unknown, first: number): Value {
    const known = this.#snapshot.get(first);
    if (known === native) {
      const { sealedBy } = this.#open[this.#open.findIndex(({ slot }) => slot === first) + 1];
      if (sealedBy !== undefined)
        return this.refuse(
          'cycle',
          `This ${sealedBy} holds itself, so its decode function could never be given it.`,
        );
    } else if (this.#extended) {
      // In jsonplus a Decimal and its like stay plain tags, which Python can read.
      const value = this.#snapshot.nodeAt(first);
      if (!('items' in value)) return value;
    }
    const ref: RefValue = { kind: 'ref', start: -1, end: -1, target: UNSET };
    this.#refs.push({ ref, target: first });
    return ref;
  }

  #close({ steps, finish, levels, place }: Opening, slot: number): void {
    const snapshot = this.#snapshot;
    this.#levels -= levels;
    if (typeof finish !== 'function' && this.#isLazy) return snapshot.setContainer(slot, finish, place);
    const items = snapshot.itemsAt(place);
    snapshot.set(
      slot,
      typeof finish === 'function' ? finish(items, steps as string[]) : containerOf(finish, items),
    );
  }

  /** Puts a `Shared` tag around each value that a ref points at, and a `Ref` tag in the place of each ref. */
  #tagShared(): void {
    const refTags = new Map<Value, Value>();
    const tags = new Map<unknown, Value>();
    for (const { ref } of this.#refs) {
      const { target } = ref;
      if (!refTags.has(target)) {
        const id = int(refTags.size);
        refTags.set(target, tagged(REF_TAG, [id]));
        tags.set(target, tagged(SHARED_TAG, [list([id, target])]));
      }
      tags.set(ref, refTags.get(target) as Value);
    }
    this.#snapshot.replace(tags);
  }
}

const hasIdentity = (native: unknown): boolean => typeof native === 'object' && !(native instanceof Foreign);
