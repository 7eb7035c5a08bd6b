import { dict, make } from '../../value/build.ts';
import { baseOf, mappingOf, stateOf } from '../../value/classes/questions.ts';
import type { Pickle } from '../../value/classes/row.ts';
import { classOf, listedClass } from '../../value/classes/table.ts';
import { member } from '../../value/members.ts';
import type { DictValue, InstanceValue, Value } from '../../value/model.ts';
import { qualifiedName } from '../../value/type-names.ts';
import { array, entries, object, type Shape } from '../engine/shapes.ts';
import { FIELDS_SET, rebuildModel } from '../python/models.ts';
import { rebuildInstance } from '../python/rebuilding.ts';
import { isTruthy } from '../python/stdlib.ts';
import { sequenceOf } from './call-arguments.ts';
import { flatNull, withLeakedTag } from './losses.ts';
import type { Call, Pickling } from './rule.ts';
import { constructed, objectTag, splitName, tupleTag, type Members } from './tags.ts';

// The classes of `value/classes/rows.ts`, by the steps that the library takes for any object.

const PRIVATE_STATE = 'its private state';

const namedMembers = ({ keys, items }: Pick<DictValue, 'keys'> & { items: readonly Shape[] }): Members =>
  keys.map((key, index) => [key.kind === 'str' ? key.value : '', items[index]]);

/** The one class here for which the library has a handler of its own. */
function handledMembers(value: InstanceValue): Members | undefined {
  if (qualifiedName(value) !== 'array.array') return undefined;
  return [
    ['typecode', value.items[0]],
    ['values', make('list', { items: sequenceOf(classOf(value).iterable?.(value)) ?? [] })],
  ];
}

function pickleOf(value: InstanceValue): Pickle | undefined {
  const { pickle } = classOf(value);
  return pickle === 'untold' ? undefined : (pickle?.(value) ?? {});
}

export function writeKnownClass(value: InstanceValue, pickling: Pickling): Shape {
  const { writing } = pickling;
  const [name, pickle] = [qualifiedName(value), pickleOf(value)];
  if (!pickle) return writing.unknown(value, PRIVATE_STATE);
  const guess = classOf(value).assumes?.(value);
  if (guess) writing.assume(value, guess);
  if (pickle.reduction) {
    const { args, state } = pickle.reduction;
    return constructed(name, args, ...(state ? [state] : []));
  }
  const opening: Members = [['py/newargs', pickle.newArguments && tupleTag(pickle.newArguments)]];
  if (pickle.state && isTruthy(pickle.state))
    return objectTag(name, [...opening, ['py/state', pickle.state]]);
  const [base, state] = [baseOf(value), stateOf(value)];
  if (!state) return writing.unknown(value, PRIVATE_STATE);
  const held = state.attributes ?? state.slots ?? dict([], []);
  if (base?.kind === 'dict') {
    const isAllEmpty = base.items.length === 0 && held.items.length === 0;
    const own = namedMembers(pickling.members(mappingOf(value) ?? base));
    return objectTag(name, [...own, ['__dict__', isAllEmpty ? undefined : held]]);
  }
  const again = (item: Value): Value => ('items' in item ? make('ref', { target: item }) : item);
  const sequence = base?.kind === 'tuple' ? array(base.items.map(again)) : undefined;
  return objectTag(name, [
    ...opening,
    ...(handledMembers(value) ?? namedMembers(held)),
    ['py/seq', sequence],
  ]);
}

export function flattenKnownClass(value: InstanceValue, pickling: Pickling): Shape {
  const { newArguments, state: pickled } = pickleOf(value) ?? {};
  if (pickled && isTruthy(pickled)) return pickled;
  const [base, state] = [baseOf(value), stateOf(value)];
  if (base?.kind === 'tuple' || base?.kind === 'list') return array(base.items);
  if (!state) return pickling.writing.unknown(value, PRIVATE_STATE);
  if (base?.kind === 'dict') {
    const { keys, items } = pickling.members(mappingOf(value) ?? base);
    return object(keys, items);
  }
  const held = state.attributes ?? state.slots;
  const members = handledMembers(value) ?? (held && namedMembers(held));
  if (newArguments)
    return withLeakedTag(value, pickling, entries([['py/newargs', array(newArguments)], ...(members ?? [])]));
  if (members) return entries(members);
  return classOf(value).iterable && classOf(value).form === 'hidden'
    ? pickling.writing.unknown(value, 'its items')
    : flatNull(value, pickling);
}

/** What the library's reader makes of a known class or a pydantic model. */
export function rebuildKnownClass({ name, args, state, attributes }: Call): Value | undefined {
  const type = splitName(name);
  if (state?.kind === 'dict' && member(state, FIELDS_SET))
    return rebuildModel(type, member(state, '__dict__'));
  if (listedClass(type)?.pickle === 'untold') return undefined;
  const isOwn = (_: Value, index: number): boolean => {
    const key = attributes.keys[index];
    return key.kind !== 'str' || key.value !== '__dict__';
  };
  const own = dict(attributes.keys.filter(isOwn), attributes.items.filter(isOwn));
  // A class that holds several values for a key takes a dict of lists as its argument.
  const isOfLists = state?.kind === 'dict' && name.endsWith('MultiDict');
  return isOfLists ? rebuildInstance(type, [state]) : rebuildInstance(type, args, state, own);
}
