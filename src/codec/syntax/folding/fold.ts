import { LIMITS, LimitError } from '../../value/limits.ts';
import { childrenOf, innerValues } from '../../value/members.ts';
import type { OpaqueValue, Span, Value } from '../../value/model.ts';
import { shorten } from '../../value/strings.ts';
import { isUnknown } from '../../value/unknown.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import type { Scanner } from '../scanning/scanner.ts';

// While a program is folded, its objects are value nodes that are changed in place and hold each other directly,
// so one node is one object. `freeze` makes an ordinary value of them.

/** What an item counts towards the growth limit: about its bytes in memory. */
const ITEM_COST = 64;

const ADVICE = 'Print the value, and paste that in its place.';

/** Why a value is unknown, placed where that began. */
export interface Cause extends Span {
  message: string;
}

/** Abandons one expression, whose value is then unknown. It is no `Error`, as stack traces cost too much. */
export class Unfoldable {
  /** A clause such as `Python raises ZeroDivisionError`, or the unknown value that it depends on. */
  readonly reason: string | Value;

  constructor(reason: string | Value) {
    this.reason = reason;
  }
}

export function giveUp(reason: string | Value): never {
  throw new Unfoldable(reason);
}

/** The characters, bytes or cells that a computation may have to go through. */
function bulkOf(value: Value): number {
  if (value.kind === 'str') return value.value.length;
  return 'data' in value ? value.data.length : 'cells' in value ? value.cells.length : 0;
}

/** The budget of one program, and its record of what is unknown or a stand-in. */
export class Fold {
  readonly scanner: Scanner;
  /** The expression being folded, where a limit is reported. */
  at: Span = { start: 0, end: 0 };
  /** How many unknown values have been made. */
  unknownCount = 0;
  readonly #causes = new WeakMap<Value, Cause>();
  readonly #standIns = new Map<number, Span & { name: string }>();
  #steps = 0;
  #depth = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  source(at: Span): string {
    return this.scanner.text.slice(at.start, at.end);
  }

  /** The source in a few words, for a message. */
  quote({ start, end }: Span): string {
    return shorten(this.source({ start, end: Math.min(end, start + 200) }).replace(/\s+/g, ' '), 40);
  }

  /** Counts work, before it is done. */
  spend(steps = 1): void {
    this.#steps += steps;
    if (this.#steps > LIMITS.foldSteps) throw new LimitError('foldSteps', 'This program', this.at);
  }

  /** Data that the text spells out is no work of the program's, so going through it once or twice is free. */
  allowFor({ start, end }: Span): void {
    this.#steps -= end - start;
  }

  /** Counts characters or bytes, before they are made. */
  grow(characters: number): void {
    this.scanner.grow(characters, 'This value', this.at);
  }

  /** Counts items, before they are made. */
  growItems(count: number): void {
    this.grow(count * ITEM_COST);
  }

  /** Folds one expression. If that gives up, its value is unknown. Depth is capped, so `compute` may recurse. */
  attempt(at: Span, compute: () => Value): Value {
    const outer = this.at;
    this.at = at;
    this.spend();
    if (++this.#depth > SYNTAX_LIMITS.expressionDepth) throw new LimitError('nesting', 'This expression', at);
    try {
      return compute();
    } catch (thrown) {
      if (!(thrown instanceof Unfoldable)) throw thrown;
      return this.unknown(at, thrown.reason);
    } finally {
      this.#depth--;
      this.at = outer;
    }
  }

  /** A value that the source does not tell. Its warning is given only if it ends up in the result. */
  unknown(at: Span, reason: string | Value, known?: Partial<OpaqueValue>): OpaqueValue {
    const { start, end } = at;
    const text = this.quote(at);
    this.unknownCount++;
    const value: OpaqueValue = { kind: 'opaque', start, end, text, name: 'value', advice: ADVICE, ...known };
    const inherited = typeof reason === 'string' ? undefined : this.#causes.get(reason);
    const why = typeof reason === 'string' ? reason : 'it depends on a value that is unknown';
    this.#causes.set(value, inherited ?? { start, end, message: `The value of ${text} is unknown: ${why}.` });
    return value;
  }

  causeOf(value: Value): Cause | undefined {
    return this.#causes.get(value);
  }

  /** Makes an object unknown in every place that holds it, because the source at `at` may have changed it. */
  spoil(object: Value, at: Span): void {
    if (object.kind === 'opaque') return;
    const unknown = this.unknown(object, '');
    for (const member of Object.keys(object)) Reflect.deleteProperty(object, member);
    Object.assign(object, unknown);
    const message = `${this.quote(at)} is not followed and may change a value, which is therefore unknown.`;
    this.#causes.set(object, { start: at.start, end: at.end, message });
  }

  /** Marks a fixed value as standing in for what `name`, such as `uuid4()`, gives at each run. */
  standIn<V extends Value>(value: V, name: string, at: Span): V {
    this.#standIns.set(at.start, { name, start: at.start, end: at.end });
    return { ...value, standIn: true };
  }

  get standIns(): (Span & { name: string })[] {
    return [...this.#standIns.values()];
  }

  /** Every object that these hold, themselves included, once each. */
  reachable(roots: readonly Value[]): Set<Value> {
    const found = new Set(roots);
    for (const value of found) {
      const inner = 'items' in value ? childrenOf(value) : value.kind === 'ref' ? [] : innerValues(value);
      this.spend(1 + (inner?.length ?? 0));
      for (const item of inner ?? []) found.add(item);
    }
    return found;
  }

  /** Computes from all that `inputs` hold: unknown if any of it is, and a stand-in if any of it is one. */
  derive(inputs: readonly Value[], compute: () => Value): Value {
    let isStandIn = false;
    for (const value of this.reachable(inputs)) {
      if (isUnknown(value)) giveUp(value);
      isStandIn ||= value.standIn === true;
      this.spend(bulkOf(value) >> 5);
    }
    const result = compute();
    return isStandIn ? asStandIn(result) : result;
  }
}

/** A container is marked in place, so that it stays the object that it is. */
export function asStandIn(value: Value): Value {
  if (value.standIn) return value;
  return 'items' in value ? Object.assign(value, { standIn: true }) : { ...value, standIn: true };
}
