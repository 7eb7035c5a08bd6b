import { toBase64 } from '../../value/bytes.ts';
import { dereference } from '../../value/members.ts';
import type { RefValue, Value } from '../../value/model.ts';
import type { WritePlan, Writing } from '../engine/encoding.ts';
import { array, type Shape } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import { flatNull, withLeakedTag } from './losses.ts';
import { PicklingState, SCALAR_RULES, symbolName, writeBuiltin } from './pickler.ts';
import { writerOf } from './rule-lookup.ts';
import { base64Tag, typeTag } from './tags.ts';

/** With `unpicklable=False` the library notices a cycle only at an instance. */
function isInstance(value: Value): boolean {
  if (value.kind !== 'dict') return writerOf(value) !== undefined;
  return value.subtype === 'OrderedDict' || value.subtype === 'defaultdict' || value.subtype === 'Counter';
}

/** Whether a value leads back to itself without passing an instance. Near places come first, as most cycles are short. */
function isEndless(start: Value): boolean {
  const reached = new Set([start]);
  for (const value of reached) {
    for (const item of 'items' in value ? value.items : []) {
      const next = dereference(item);
      if (next === start) return true;
      if ('items' in next && !isInstance(next)) reached.add(next);
    }
  }
  return false;
}

class Flattener extends PicklingState {
  /** The library reuses what it made of an object, so a reference that it once cut stays cut. */
  readonly #cut = new Set<Value>();
  readonly #endless = new Map<Value, boolean>();
  #hasLooped = false;

  write(value: Value): Shape {
    const copy = this.copies?.write(value);
    if (copy !== undefined) return copy;
    if (value.kind === 'ref') return this.#writeRef(value);
    if (this.#hasLooped && isInstance(value) && this.writing.isOpen(value)) return this.#cutAt(value);
    const row = writerOf(value);
    if (row) return (row.flat ?? flatNull)(value, this);
    switch (value.kind) {
      case 'dict':
        return this.keys.areOrdinary(value) && !value.factory ? value : this.withFactory(value);
      case 'set':
        return array(value.items);
      case 'bytes':
        return withLeakedTag(value, this, base64Tag(toBase64(value.data)));
      case 'symbol':
        return value.role === 'type'
          ? withLeakedTag(value, this, typeTag(symbolName(value)))
          : flatNull(value, this);
      default:
        return writeBuiltin(value, this.writing);
    }
  }

  #writeRef(ref: RefValue): Shape {
    const { target } = ref;
    if (this.#cut.has(ref)) return null;
    if (!this.writing.isOpen(target)) return target;
    if (isInstance(target)) {
      this.#cut.add(ref);
      return this.#cutAt(ref);
    }
    const endless = this.#endless.get(target) ?? isEndless(target);
    this.#endless.set(target, endless);
    if (endless) return this.writing.refuse(ref, 'RecursionError', 'the value contains itself');
    this.#hasLooped = true;
    return target;
  }

  #cutAt(value: Value): Shape {
    warnLoss(value, this.writing, 'writes null where an instance contains itself, when unpicklable=False.');
    return null;
  }
}

export function flattenPlan(): WritePlan {
  let flattener: Flattener | undefined;
  const write = (value: Value, writing: Writing): Shape =>
    (flattener ??= new Flattener(writing)).write(value);
  return {
    rules: { ...SCALAR_RULES, ref: write },
    otherwise: write,
    finish: (json, writing) => flattener?.keys.merge(json, writing) ?? json,
  };
}
