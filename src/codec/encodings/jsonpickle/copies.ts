import { dereference } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import type { Shape } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import { printersOf } from '../python/printers.ts';

/** With `make_refs=False` a shared value is written again, and one inside itself as its `repr()`. */
export class Copies {
  readonly #writing: Writing;
  /** The library reuses what it made of an object, so a reference that it once cut stays cut. */
  readonly #cut = new Map<Value, string>();
  #hasLooped = false;

  constructor(writing: Writing) {
    this.#writing = writing;
  }

  /** What stands for a value that has been met before. Nothing for one that is written as usual. */
  write(value: Value): Shape | undefined {
    const isRef = value.kind === 'ref';
    if (!isRef && !this.#hasLooped) return undefined;
    const target = dereference(value);
    const known = this.#cut.get(value);
    if (known !== undefined) return known;
    if (!this.#writing.isOpen(target)) return isRef ? target : undefined;
    // The library does not note tuples, so it goes round once more, to the list or dict inside.
    if (target.kind === 'tuple') {
      this.#hasLooped = true;
      return isRef ? target : undefined;
    }
    const text = printersOf(this.#writing).repr(target);
    if (isRef) this.#cut.set(value, text);
    warnLoss(value, this.#writing, 'writes the repr() of a value inside itself, when make_refs=False.');
    return text;
  }
}
