import type { Span, Value } from '../../../value/model.ts';
import { asStandIn, Fold } from '../../folding/fold.ts';
import type { Scope } from '../../folding/scope.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import type { Guess } from '../meaning.ts';
import type { Partners } from '../source/skipping.ts';
import type { Statement } from '../source/tree.ts';
import { Heap, known, throws } from './heap.ts';

/** Why a statement ended before its last line. */
export type Jump = { word: 'return'; value: Value } | { word: 'break' | 'continue' };

/** The state of one program. Its subclass supplies the forms, which call on each other through it. */
export abstract class Runtime extends Fold {
  readonly heap: Heap = new Heap(this);
  readonly partners: Partners;
  readonly guesses = new Map<string, Guess>();
  /** Symbols that their name alone identifies. */
  readonly symbols = new Map<string, Value>();
  /** The literals of finished data that have been used, each with its code once that is needed. */
  readonly spentData = new Map<Value, Value | undefined>();
  #metStandIn = false;
  #draws = 0;

  constructor(scanner: Scanner, partners: Partners) {
    super(scanner);
    this.partners = partners;
  }

  abstract evaluate(term: Value, scope: Scope): Value;
  abstract execute(statement: Statement, scope: Scope): Jump | undefined;
  /** Gives the names of a pattern their values. With `declares` they are new to the scope. */
  abstract bind(target: Value, value: Value, scope: Scope, declares: boolean): void;
  /** Hears of a value that the program prints or serialises. */
  abstract witness(how: 'stringified' | 'printed', value: Value, at: Span): void;

  call(callee: Value, self: Value, inputs: Value[]): Value {
    const { callable } = this.heap.traits(known(callee));
    return callable ? callable.call(self, inputs) : throws('TypeError', 'what is called is no function');
  }

  /** Says that the result rests on something that the text does not tell. */
  guess(name: string, message: string, { start, end }: Span = this.at): void {
    if (!this.guesses.has(name)) this.guesses.set(name, { name, message, start, end });
  }

  /** Checks a value whose contents are about to decide something. */
  inspect<V extends Value>(value: V): V {
    const { gap, exposure } = this.heap.traits(known(value));
    if (gap) known(gap);
    if (exposure) this.guessUnchanged(exposure);
    this.#metStandIn ||= value.standIn === true;
    return value;
  }

  guessUnchanged(call: Span): void {
    const name = this.quote(call);
    this.guess(name, `${name} is not followed, and is taken to leave what it is given unchanged.`, call);
  }

  /** What `compute` gives, as a stand-in if it inspected one. */
  traced(compute: () => Value): Value {
    const outer = this.#metStandIn;
    this.#metStandIn = false;
    try {
      const result = compute();
      return this.#metStandIn && result.kind !== 'opaque' ? asStandIn(result) : result;
    } finally {
      this.#metStandIn = outer;
    }
  }

  /** Counts from 1, so that no two random stand-ins are equal. */
  draw(): number {
    return ++this.#draws;
  }
}
