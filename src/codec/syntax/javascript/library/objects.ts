import { list, str } from '../../../value/build.ts';
import { jsBoxed, jsUndefined } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import { arrayOf, isTruthy, keyOf } from '../fold/conversions.ts';
import { identityOf, isNullish, isObject, isPrimitive, known, throws, type Traits } from '../fold/heap.ts';
import { changeable, entriesOf, setProperty } from '../fold/properties.ts';
import type { Runtime } from '../fold/runtime.ts';
import { isGiven, orUndefined, type BuiltIn } from './built-in.ts';
import { pairsIn } from './collections.ts';

const present = (run: Runtime, input: Value | undefined): Value =>
  isNullish(orUndefined(run, input))
    ? throws('TypeError', 'null and undefined are no objects')
    : known(input as Value);

const listing =
  (pick: (entry: [Value, Value], run: Runtime) => Value): BuiltIn =>
  (run, [object]) =>
    arrayOf(
      run,
      entriesOf(run, present(run, object)).map((entry) => pick(entry, run)),
    );

const restricting =
  (integrity: Traits['integrity']): BuiltIn =>
  (run, [given]) => {
    const object = orUndefined(run, given);
    return isPrimitive(object) || run.heap.traits(object).integrity === 'frozen'
      ? object
      : run.heap.give(object, { integrity });
  };

function defineProperty(run: Runtime, object: Value, key: Value, descriptor: Value): void {
  const { heap } = run;
  if (!isObject(changeable(run, object))) giveUp('a property is followed only on an object');
  const field = (name: string): Value | undefined => heap.find(run.inspect(descriptor), str(name));
  const [get, set, enumerable, writable] = ['get', 'set', 'enumerable', 'writable'].map(field);
  const before = heap.own(object, key);
  const stored =
    get || set
      ? heap.give(jsUndefined(descriptor), { accessor: { get, set } })
      : (field('value') ?? before ?? jsUndefined(descriptor));
  if (!isObject(object)) return;
  if (writable ? !isTruthy(run, writable) : !before)
    heap.give(object, { readOnly: new Set(heap.traits(object).readOnly).add(identityOf(key)) });
  if (enumerable ? isTruthy(run, enumerable) : heap.indexOf(object, key) >= 0)
    return heap.put(object, key, stored);
  heap.remove(object, key);
  heap.hide(object, key, stored);
}

function defineProperties(run: Runtime, object: Value, descriptors: Value | undefined): Value {
  for (const [key, descriptor] of isGiven(descriptors) ? entriesOf(run, descriptors, true) : [])
    defineProperty(run, object, key, descriptor);
  return object;
}

export const toObject: BuiltIn = (run, [value]) => {
  if (!value || isNullish(value)) return run.heap.newObject();
  return isPrimitive(known(value)) ? jsBoxed(value, run.at) : value;
};

/** As `structuredClone`, for arrays, plain objects, Maps, Sets and what has no parts. */
function cloned(run: Runtime, value: Value, clones: Map<Value, Value>): Value {
  if (value.kind === 'opaque' || (isPrimitive(value) && value.kind !== 'builtin')) return value;
  const earlier = clones.get(value);
  if (earlier) return earlier;
  if (
    !['list', 'dict', 'set', 'datetime', 'regex'].includes(run.inspect(value).kind) ||
    run.heap.inherited(value, 'errorClass')
  )
    giveUp('a copy of such a value is not followed');
  const clone = isObject(value) ? run.heap.newObject(value) : { ...value };
  clones.set(value, clone);
  const copy = (item: Value): Value => known(run.attempt(run.at, () => cloned(run, item, clones)));
  if (isObject(clone)) for (const [key, item] of entriesOf(run, value)) run.heap.put(clone, key, copy(item));
  else if ('items' in clone)
    Object.assign(clone, { items: clone.items.map(copy) }, 'keys' in clone && { keys: clone.keys.map(copy) });
  return clone;
}

export const OBJECT_FUNCTIONS: Record<string, BuiltIn> = {
  Object: toObject,
  'Object.keys': listing(([key]) => key),
  'Object.values': listing(([, value]) => value),
  'Object.entries': listing((entry, run) => list(entry, run.at)),
  'Object.freeze': restricting('frozen'),
  'Object.seal': restricting('closed'),
  'Object.preventExtensions': restricting('closed'),
  'Object.assign'(run, [given, ...sources]) {
    const target = present(run, given);
    for (const source of sources)
      for (const [key, value] of entriesOf(run, source, true)) setProperty(run, target, key, value);
    return target;
  },
  'Object.fromEntries'(run, [pairs]) {
    const object = run.heap.newObject();
    for (const [key, value] of pairsIn(run, present(run, pairs)))
      run.heap.put(object, keyOf(run, key), value);
    return object;
  },
  'Object.create'(run, [given, descriptors]) {
    const object = run.heap.newObject();
    const prototype = known(orUndefined(run, given));
    if (prototype.kind === 'null') object.subtype = 'null-prototype';
    else if (isObject(prototype)) run.heap.give(object, { inherits: prototype });
    else giveUp('this prototype is not followed');
    return defineProperties(run, object, descriptors);
  },
  'Object.defineProperty'(run, [object, key, descriptor]) {
    defineProperty(run, present(run, object), keyOf(run, orUndefined(run, key)), present(run, descriptor));
    return object;
  },
  'Object.defineProperties': (run, [object, descriptors]) =>
    defineProperties(run, present(run, object), descriptors),
  structuredClone: (run, [value]) => cloned(run, orUndefined(run, value), new Map()),
};
