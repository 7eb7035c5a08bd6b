import { make } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import { hasItems, visitThroughout, runDeep, type Deep } from '../../value/walk.ts';
import type { Fold } from './fold.ts';

export interface Freezing {
  /** Whether a second mention of this is a `ref`, rather than equal data. */
  hasIdentity(object: Value): boolean;
  /** Whether a key that is an object is the same object wherever else it is held, as in a JavaScript Map. */
  keysKeepIdentity?: boolean;
  /** Whether this needs no copy. */
  neverChanges?(object: Value): boolean;
  /** Whether these keys are strings in an array that never changes. */
  areShared?(keys: Value[]): boolean;
  /** What to show for an object, where that is not the object itself. */
  present?(object: Value): Value;
}

/** The copy of each object that has been met. */
type Seen = Map<Value, Value>;

/** A spread is quick only while it sees few kinds of node, so the common ones each have their own. */
function shallowCopy(value: Value): Value {
  if (value.kind === 'dict') return { ...value };
  if (value.kind === 'list' || value.kind === 'set') return { ...value };
  if (value.kind === 'datetime') return { ...value };
  return { ...value };
}

/** A copy of an object as it is now, as a tree with a `ref` at each further mention of an object. */
export function freeze(root: Value, fold: Fold, language: Freezing): Value {
  /** Whether the last copy still holds the insides of its object. */
  let isUnfilled = false;

  function copy(object: Value, seen: Seen, depth: number): Value {
    fold.spend();
    isUnfilled = false;
    if (depth > 0 && language.neverChanges?.(object)) return object;
    const target = seen.get(object);
    if (target) return make('ref', { target }, object);
    if (depth > LIMITS.nesting) throw new LimitError('nesting', 'This value', object);
    const shown = language.present?.(object) ?? object;
    if (shown.kind === 'opaque') return shown;
    const frozen = shallowCopy(shown);
    if (language.hasIdentity(object)) seen.set(object, frozen);
    isUnfilled = hasItems(frozen) || frozen.kind === 'enum' || frozen.kind === 'ndarray';
    return frozen;
  }

  /** Walks do not follow a `ref` into keys or cells, so each of those is a tree of its own. */
  function* apart(values: Value[], depth: number, shared?: Seen): Generator<Deep<Value>, Value[], Value> {
    const copies = values.slice();
    for (let index = 0; index < copies.length; index++) {
      if (copies[index].kind === 'str') continue;
      const seen = shared ?? new Map<Value, Value>();
      copies[index] = copy(copies[index], seen, depth + 1);
      if (isUnfilled) yield fill(copies[index], seen, depth + 1);
    }
    return copies;
  }

  function* fill(frozen: Value, seen: Seen, depth: number): Deep<Value> {
    if (frozen.kind === 'dict' && !language.areShared?.(frozen.keys))
      frozen.keys = yield* apart(frozen.keys, depth, language.keysKeepIdentity ? seen : undefined);
    if (frozen.kind === 'enum' && frozen.value) [frozen.value] = yield* apart([frozen.value], depth);
    // A typed array's cells are a view, whose buffer and offset count.
    if (frozen.kind === 'ndarray' && !frozen.typedArray)
      frozen.cells = Array.isArray(frozen.cells) ? yield* apart(frozen.cells, depth) : frozen.cells.slice();
    if (!hasItems(frozen)) return frozen;
    if (frozen.kind !== 'dict' && frozen.kind !== 'list' && 'fields' in frozen)
      frozen.fields = [...frozen.fields];
    const items = (frozen.items = frozen.items.slice());
    for (let index = 0; index < items.length; index++) {
      items[index] = copy(items[index], seen, depth + 1);
      if (isUnfilled) yield fill(items[index], seen, depth + 1);
    }
    return frozen;
  }

  const seen = new Map<Value, Value>();
  const frozen = copy(root, seen, 0);
  return isUnfilled ? runDeep(fill(frozen, seen, 0)) : frozen;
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
    const cause = value.kind === 'opaque' ? fold.causeOf(value) : undefined;
    if (!cause || reported.has(`${cause.start} ${cause.message}`)) return;
    reported.add(`${cause.start} ${cause.message}`);
    findings.frequentWarning('not-evaluated', cause.message, cause);
  });
}
