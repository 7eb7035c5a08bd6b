import type { Value } from '../../value/model.ts';
import { typeName } from '../../value/type-names.ts';
import type { Shape } from '../engine/shapes.ts';
import { warnLoss } from '../python/classes.ts';
import type { Pickling } from './rule.ts';

export function flatNull(value: Value, { writing }: Pickling): Shape {
  warnLoss(value, writing, `writes ${typeName(value)} as null when unpicklable=False, without a word.`);
  return null;
}

export function withLeakedTag(value: Value, { writing }: Pickling, shape: Shape): Shape {
  warnLoss(
    value,
    writing,
    `leaves a py/ tag in the output for ${typeName(value)}, even with unpicklable=False.`,
  );
  return shape;
}

export function withPrivateNames(value: Value, { writing }: Pickling, shape: Shape): Shape {
  warnLoss(
    value,
    writing,
    `writes the private attributes of ${typeName(value)}, which differ between versions.`,
  );
  return shape;
}
