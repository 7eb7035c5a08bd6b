// From a program's object to the value that a library would be handed.

import { str } from '../../../value/build.ts';
import { isSymbol, jsError, jsInstance } from '../../../value/javascript.ts';
import type { DictValue, Value } from '../../../value/model.ts';
import { isUnknown } from '../../../value/unknown.ts';
import { visitThroughout } from '../../../value/walk.ts';
import { giveUp } from '../../folding/fold.ts';
import { freeze } from '../../folding/freeze.ts';
import { firstMoved, type Guess } from '../meaning.ts';
import { areShared } from '../plain-terms.ts';
import { timeOf } from './conversions.ts';
import { isObject, isPrimitive, isScalar } from './heap.ts';
import { getProperty, resolved } from './properties.ts';
import type { Runtime } from './runtime.ts';

const TO_JSON = str('toJSON');

export interface Snapshot {
  value: Value;
  /** Integer keys that are listed ahead of where they were typed. */
  moved: Value[];
  guesses: Guess[];
}

class Presenter {
  readonly moved = new Set<Value>();
  readonly #run: Runtime;
  readonly #converting = new Set<Value>();

  constructor(run: Runtime) {
    this.#run = run;
  }

  freeze(root: Value): Value {
    return freeze(root, this.#run, {
      hasIdentity: (object) => !isPrimitive(object) || isSymbol(object),
      keysKeepIdentity: true,
      neverChanges: isScalar,
      areShared,
      present: (object) => this.#present(object),
    });
  }

  #present(object: Value): Value {
    const run = this.#run;
    if (isPrimitive(object) || object.kind === 'opaque') return object;
    const { exposure, inherits, hidden } = run.heap.traits(object);
    if (exposure) run.guessUnchanged(exposure);
    if (!isObject(object)) return object;
    if (!inherits && !hidden && areShared(object.keys) && !object.items.some(this.#isAccessor)) return object;
    const shown = run.attempt(object, () => this.#presentObject(object));
    return object.standIn ? { ...shown, standIn: true } : shown;
  }

  readonly #isAccessor = (item: Value): boolean =>
    item.kind === 'undefined' && this.#run.heap.traits(item).accessor !== undefined;

  #presentObject(object: DictValue): Value {
    const run = this.#run;
    const { heap } = run;
    const listed = heap.listed(object);
    const moved = listed !== object && firstMoved(object.keys, listed.keys);
    if (moved) this.moved.add(moved);
    const { keys } = listed;
    const items = listed.items.map((item) => resolved(run, item, object));
    const hook = heap.find(object, TO_JSON);
    const toJson =
      hook && (hook.kind === 'symbol' || hook.kind === 'opaque') ? this.#converted(object, hook) : undefined;
    const { inherits } = heap.traits(object);
    if (!inherits) {
      if (toJson && hook?.kind === 'symbol') items[items.indexOf(hook)] = { ...hook, returns: toJson };
      return { ...listed, items };
    }
    const fields = keys.flatMap((key, index) =>
      key.kind === 'str' ? [[key.value, items[index]] as const] : [],
    );
    const className = heap.inherited(object, 'className') ?? 'Object';
    const instance = heap.inherited(object, 'errorClass')
      ? this.#presentError(object, className, fields, toJson !== undefined)
      : jsInstance(className || '(anonymous)', fields, true, object);
    return toJson && instance.kind === 'record'
      ? { ...instance, javascript: { ...instance.javascript, toJson } }
      : instance;
  }

  #presentError(
    error: DictValue,
    className: string,
    own: (readonly [string, Value])[],
    hasHook: boolean,
  ): Value {
    const { heap } = this.#run;
    const name = getProperty(this.#run, heap.traits(error).inherits ?? error, str('name'));
    const message = getProperty(this.#run, error, str('message'));
    if (name.kind !== 'str' || message.kind !== 'str')
      return giveUp(message.kind === 'opaque' ? message : 'its name or message is no string');
    const cause = heap.find(error, str('cause'));
    const shown = jsError(
      { className, inheritedName: name.value, message: message.value, cause, own },
      error,
    );
    if (hasHook && shown.kind !== 'record') giveUp('its toJSON method is not followed');
    return message.standIn ? { ...shown, standIn: true } : shown;
  }

  /** What the object's `toJSON` gives, or an unknown value. */
  #converted(object: DictValue, hook: Value): Value {
    const run = this.#run;
    return run.attempt(hook, () => {
      if (this.#converting.has(object)) giveUp('toJSON leads back to its own object');
      this.#converting.add(object);
      try {
        const result = run.call(hook, object, [
          run.unknown(hook, 'toJSON is given the key that holds its object'),
        ]);
        // Nothing calls the toJSON of what toJSON gives.
        if (
          timeOf(result) !== undefined ||
          ['url', 'bytes'].includes(result.kind) ||
          (isObject(result) && run.heap.find(result, TO_JSON))
        )
          giveUp('toJSON gives a value that has a toJSON of its own');
        const frozen = this.freeze(result);
        visitThroughout(frozen, (node) => {
          if (isUnknown(node)) giveUp(node);
          if (node.kind === 'ref') giveUp('toJSON gives a value that holds one object twice');
          if (node.standIn) object.standIn = true;
        });
        return frozen;
      } finally {
        this.#converting.delete(object);
      }
    });
  }
}

/** The value as it is now, with its getters called. */
export function snapshot(run: Runtime, root: Value): Snapshot {
  const presenter = new Presenter(run);
  const value = presenter.freeze(root);
  return { value, moved: [...presenter.moved], guesses: [...run.guesses.values()] };
}
