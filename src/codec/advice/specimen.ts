import type { Value } from '../value/model.ts';
import { isFiniteText, isSafeIntegerText } from '../value/numbers.ts';
import { typeName } from '../value/type-names.ts';
import { refTargets, transform, visit } from '../value/walk.ts';
import { SPECIMEN_ITEMS } from './limits.ts';

/** What most often decides whether a library takes a value. */
function traitOf(value: Value): string {
  if (value.kind === 'int') return isSafeIntegerText(value.text) ? 'int' : 'long int';
  if (value.kind === 'float') return isFiniteText(value.text) ? 'float' : value.text;
  return typeName(value);
}

function noteTraits(root: Value, traits: Set<string>): void {
  visit(root, (value) => {
    traits.add(traitOf(value));
    if (value.kind === 'dict') for (const key of value.keys) traits.add(`${key.kind} key`);
  });
}

function thinned(value: Value): Value {
  if (value.kind !== 'list' && (value.kind !== 'dict' || value.subtype)) return value;
  if (value.items.length <= SPECIMEN_ITEMS * 4) return value;
  const traits = new Set<string>();
  const isKept = value.items.map((item, index) => {
    const known = traits.size;
    noteTraits(item, traits);
    if (value.kind === 'dict') traits.add(`own ${value.keys[index].kind} key`);
    return traits.size > known || index < SPECIMEN_ITEMS || index === value.items.length - 1;
  });
  const kept = (items: Value[]): Value[] => items.filter((_, index) => isKept[index]);
  return value.kind === 'dict'
    ? { ...value, keys: kept(value.keys), items: kept(value.items) }
    : { ...value, items: kept(value.items) };
}

/**
 * The value with each long list or dict cut down to its ends and the items that bring a new type. It is the value
 * itself when nothing is long, or when a ref might lose its target.
 */
export function specimenOf(root: Value): Value {
  return refTargets(root).size > 0 ? root : transform(root, thinned);
}
