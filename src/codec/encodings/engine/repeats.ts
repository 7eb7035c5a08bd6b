import { LIMITS, LimitError } from '../../value/limits.ts';
import type { RefValue, Value } from '../../value/model.ts';
import { checkGrowth, makeScale } from '../../value/weight.ts';

const SUBJECT = 'Writing every shared value in full';
/** Characters that one repeated item is taken to cost, which keeps a refusal within a second or two. */
const ITEM_COST = 16;
/** Weighing the whole value takes as long as writing it, so that waits until this much has been repeated. */
const UNWEIGHED = LIMITS.growth / 8;

/** Keeps what is written again for shared values within what an input could hold. */
export class Repeats {
  readonly #root: Value;
  readonly #first: RefValue;
  readonly #scale = makeScale();
  #weight = 0;
  #cost = 0;

  constructor(root: Value, first: RefValue) {
    this.#root = root;
    this.#first = first;
  }

  /** Throws a `LimitError` if the ref's target may not be written once more. */
  charge(ref: RefValue): void {
    const { target } = ref;
    // Cycles can multiply paths in ways that weights do not show, so the repeats are counted as they happen too.
    this.#cost += ITEM_COST * ('items' in target ? target.items.length + 1 : 1);
    if (this.#weight <= UNWEIGHED) {
      this.#weight += this.#scale(target) + ITEM_COST;
      if (this.#weight > UNWEIGHED) checkGrowth(this.#root, SUBJECT, this.#first);
    }
    if (this.#cost > LIMITS.growth) throw new LimitError('growth', SUBJECT, ref);
  }
}
