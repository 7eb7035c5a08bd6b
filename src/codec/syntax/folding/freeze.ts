import { make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import { visitThroughout, runDeep, type Deep } from '../../value/walk.ts';
import type { Fold } from './fold.ts';

export interface Freezing {
  /** Whether a second mention of this is a `ref`, rather than equal data. */
  hasIdentity(object: Value): boolean;
  /** Whether a key that is an object is the same object wherever else it is held, as in a JavaScript Map. */
  keysKeepIdentity?: boolean;
  /** What to show for an object, where that is not the object itself. */
  present?(object: Value): Value;
}

/** A copy of an object as it is now, as a tree with a `ref` at each further mention of an object. */
export function freeze(root: Value, fold: Fold, language: Freezing): Value {
  /** Walks do not follow a `ref` into keys or cells, so each of those is a tree of its own. */
  function* apart(
    values: Value[],
    depth: number,
    seen?: Map<Value, Value>,
  ): Generator<Deep<Value>, Value[], Value> {
    const copies: Value[] = [];
    for (const value of values)
      copies.push(value.kind === 'str' ? value : yield copy(value, seen ?? new Map(), depth + 1));
    return copies;
  }

  function* copy(object: Value, seen: Map<Value, Value>, depth: number): Deep<Value> {
    fold.spend();
    const target = seen.get(object);
    if (target) return make('ref', { target }, object);
    if (depth > LIMITS.nesting) throw new LimitError('nesting', 'This value', object);
    const shown = language.present?.(object) ?? object;
    if (shown.kind === 'opaque') return shown;
    const frozen = { ...shown };
    if (language.hasIdentity(object)) seen.set(object, frozen);
    if (frozen.kind === 'dict')
      frozen.keys = yield* apart(frozen.keys, depth, language.keysKeepIdentity ? seen : undefined);
    if (frozen.kind === 'enum' && frozen.value) [frozen.value] = yield* apart([frozen.value], depth);
    // A typed array's cells are a view, whose buffer and offset count.
    if (frozen.kind === 'ndarray' && !frozen.typedArray)
      frozen.cells = Array.isArray(frozen.cells) ? yield* apart(frozen.cells, depth) : frozen.cells.slice();
    if ('fields' in frozen) frozen.fields = [...frozen.fields];
    if (!('items' in frozen)) return frozen;
    const items: Value[] = [];
    for (const item of frozen.items) items.push(yield copy(item, seen, depth + 1));
    frozen.items = items;
    return frozen;
  }

  return runDeep(copy(root, new Map(), 0));
}

/** Warns of each unknown value in a program's frozen result, and lists the stand-ins if it has any. */
export function reportGaps(result: Value, fold: Fold): void {
  const { findings } = fold.scanner;
  const reported = new Set<string>();
  const standIns = new Map(fold.standIns.reverse().map((standIn) => [standIn.name, standIn]));
  visitThroughout(result, (value) => {
    if (value.kind === 'str') fold.grow(value.value.length);
    if (value.standIn) {
      for (const standIn of [...standIns.values()].sort((left, right) => left.start - right.start)) {
        const message = `${standIn.name} differs at each run, so a fixed value stands in for it.`;
        findings.assumptions.push({ kind: 'stand-in', ...standIn, message });
      }
      standIns.clear();
    }
    const cause = fold.causeOf(value);
    if (!cause || reported.has(`${cause.start} ${cause.message}`)) return;
    reported.add(`${cause.start} ${cause.message}`);
    findings.frequentWarning('not-evaluated', cause.message, cause);
  });
}
