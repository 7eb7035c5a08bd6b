import { dict } from '../../value/build.ts';
import type { StrValue, Value } from '../../value/model.ts';
import { compareCodePoints } from '../../value/strings.ts';
import type { Writing } from '../engine/encoding.ts';
import { isCurrent } from '../releases.ts';

/** PyMongo 4.20 declares the slots of its classes in alphabetical order, and libraries write them as declared. */
export function inSlotOrder(state: Value, { options }: Writing): Value {
  if (state.kind !== 'dict' || !isCurrent(options)) return state;
  const [keys, items] = [state.keys as StrValue[], state.items];
  const order = [...keys.keys()].sort((left, right) =>
    compareCodePoints(keys[left].value, keys[right].value),
  );
  return dict(
    order.map((index) => keys[index]),
    order.map((index) => items[index]),
  );
}
