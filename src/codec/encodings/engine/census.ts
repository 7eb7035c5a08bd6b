import { inventoryOf } from '../../syntax/json/inventory.ts';
import { isAssumed } from '../../value/class-readings.ts';
import { innerValues } from '../../value/members.ts';
import type { Value } from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import { isUnknown } from '../../value/unknown.ts';
import { hasItems } from '../../value/walk.ts';

/** What one walk over a value finds, so that later stages can tell that their own walks would find nothing. */
export interface Census {
  /** Whether JSON has every type in it, with strings for keys. */
  isJson: boolean;
  /** False only when nothing in it is assumed, unknown or a stand-in. */
  mayHaveGaps: boolean;
  mayHaveRefs: boolean;
  /** The keys of every object, once for each shape. */
  keyLists: Set<Value[]>;
}

/** For values where this walk does not go: in keys, an enum's value and an array's objects. */
function noteHiddenValues(census: Census): void {
  census.isJson = false;
  census.mayHaveGaps = census.mayHaveRefs = true;
}

function noteKeys(census: Census, keys: Value[]): void {
  census.keyLists.add(keys);
  for (const key of keys) {
    if (key.kind !== 'str') noteHiddenValues(census);
    else if (key.standIn) census.mayHaveGaps = true;
  }
}

function noteItems(census: Census, items: Value[], pending: Value[][]): void {
  for (let index = 0; index < items.length; index++) {
    const value = items[index];
    if (value.standIn !== undefined || value.guess !== undefined) census.mayHaveGaps = true;
    switch (value.kind) {
      case 'str':
      case 'bool':
      case 'null':
        break;
      case 'int':
        if (value.subtype) census.isJson = false;
        break;
      case 'float':
        if (!isFiniteText(value.text)) census.isJson = false;
        break;
      case 'dict':
        if (value.subtype) census.isJson = false;
        if (!census.keyLists.has(value.keys)) noteKeys(census, value.keys);
        pending.push(value.items);
        break;
      case 'list':
        pending.push(value.items);
        break;
      default:
        census.isJson = false;
        if (value.kind === 'ref') census.mayHaveRefs = true;
        if (isUnknown(value) || isAssumed(value)) census.mayHaveGaps = true;
        if (hasItems(value)) pending.push(value.items);
        else if ((value.kind === 'enum' || value.kind === 'ndarray') && innerValues(value))
          noteHiddenValues(census);
    }
  }
}

const censuses = new WeakMap<Value, Census>();

export function censusOf(root: Value): Census {
  const known = censuses.get(root);
  if (known) return known;
  const inventory = inventoryOf(root);
  const census: Census = {
    isJson: true,
    mayHaveGaps: false,
    mayHaveRefs: false,
    keyLists: new Set(inventory?.keyLists),
  };
  // What the strict parser read whole is JSON and nothing else.
  const pending = inventory ? [] : [[root]];
  for (let items = pending.pop(); items; items = pending.pop()) noteItems(census, items, pending);
  censuses.set(root, census);
  return census;
}
