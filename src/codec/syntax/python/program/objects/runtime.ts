import type { DumpsCall } from '../../../../value/assumptions.ts';
import { list } from '../../../../value/build.ts';
import { kindOf } from '../../../../value/kinds/table.ts';
import type { Span, Value } from '../../../../value/model.ts';
import { BadArgument, type Call } from '../../../constructors/call.ts';
import { Fold, giveUp } from '../../../folding/fold.ts';
import { Hashing } from '../../hashing.ts';
import type { UserClass } from './user-class.ts';

export interface Invocation extends Call {
  run: Runtime;
}

export type Builtin = (call: Invocation) => Value;

export interface Dumped extends Span {
  /** What was given to it, as it was then. */
  value: Value;
  call: DumpsCall;
  /** Its arguments that no encoding or option stands for. */
  ignored: string[];
}

/** A list that stands for a generator, or for a dict's view, which has a `source`. */
interface Lazy {
  name: string;
  source?: () => Value[];
}

/** What a Python program's objects have that their value nodes do not say. */
export class Runtime extends Fold {
  readonly hashing = new Hashing(this.scanner.findings);
  readonly callables = new WeakMap<Value, Builtin>();
  /** The dotted name of what was imported, or never defined: `numpy.zeros`. */
  readonly paths = new WeakMap<Value, string>();
  /** For a class that the program defines, and for each of its instances. */
  readonly classes = new WeakMap<Value, UserClass>();
  /** How a function of the program's own is bound when it is a member of a class. */
  readonly bindings = new WeakMap<Value, 'instance' | 'class' | 'static' | 'property'>();
  readonly lazies = new WeakMap<Value, Lazy>();
  /** The objects that an unknown value was taken out of, so that a change to it may be a change to them. */
  readonly holders = new WeakMap<Value, Value[]>();
  /** What a subscript gives of something that exists only to take one, such as `series.iloc`. */
  readonly indexers = new WeakMap<Value, (index: Value) => Value>();
  /** Arrays that share their memory. */
  readonly views = new WeakMap<Value, Set<Value>>();
  /** The code being folded, when it is not known whether Python would run it. */
  doubt: Span | undefined;
  /** The last call that writes JSON. */
  dumped: Dumped | undefined;
  /** How many expressions have given up, and so might raise. */
  failures = 0;
  /** Whether Decimals may have another precision or rounding than the default. */
  readonly hasOwnContext = /\b(?:get|set|local)context\b/.test(this.scanner.text);

  override attempt(at: Span, compute: () => Value): Value {
    return super.attempt(at, () => {
      try {
        return compute();
      } catch (thrown) {
        this.failures++;
        if (thrown instanceof BadArgument) giveUp(thrown.reason);
        throw thrown;
      }
    });
  }

  invocation(items: Value[], keywords: Call['keywords'] = [], name = ''): Invocation {
    return {
      start: this.at.start,
      end: this.at.end,
      name,
      items,
      keywords,
      scanner: this.scanner,
      run: this,
    };
  }

  call(callee: Value, items: Value[], keywords: Call['keywords'] = []): Value {
    this.spend();
    const callable = this.callables.get(callee);
    if (callable) return callable(this.invocation(items, keywords));
    this.spoilAll([callee, ...items]);
    return giveUp(callee.kind === 'opaque' ? callee : 'this call is not followed');
  }

  /** A function or a class, which is a value only to be called. */
  callable(name: string, builtin: Builtin): Value {
    const value = this.unknown(this.at, 'it is a function', {
      name: 'function',
      specimen: { kind: 'symbol', start: -1, end: -1, name, role: 'function' },
    });
    this.callables.set(value, builtin);
    return value;
  }

  lazy(name: string, items: Value[], source?: Lazy['source']): Value {
    const value = list(items);
    this.lazies.set(value, { name, source });
    return value;
  }

  /** Makes every change to an object. If it gives up, or might not happen, the object is unknown. */
  change<T>(object: Value, make: () => T): T {
    for (const view of this.views.get(object) ?? []) if (view !== object) this.spoil(view, this.at);
    try {
      return this.doubt ? giveUp(object) : make();
    } catch (thrown) {
      this.spoil(object, this.doubt ?? this.at);
      throw thrown;
    }
  }

  override spoil(object: Value, at: Span): void {
    if ('items' in object) this.holders.set(object, object.items);
    super.spoil(object, at);
  }

  /** For code that is not followed, and has these within its reach. */
  spoilAll(values: readonly Value[], at = this.at): void {
    const reached = this.reachable(values);
    for (const value of reached) {
      const related = [...(this.holders.get(value) ?? []), ...(this.views.get(value) ?? [])];
      for (const other of this.reachable(related.filter((one) => !reached.has(one)))) reached.add(other);
      if (isMutable(value)) this.spoil(value, at);
    }
  }
}

export function isMutable(value: Value): boolean {
  if (value.kind === 'namedtuple') return value.assumed !== undefined;
  return value.kind !== 'ref' && kindOf(value).mutable === true;
}

/** Gives up where Python itself would fail. */
export function raise(exception: string): never {
  return giveUp(`Python raises ${exception}`);
}

/** For a form of something that the tables have in other forms. */
export function unsupported(): never {
  return giveUp('it is not among the forms that are worked out here');
}

export function rowOf<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
