import type { Value } from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import type { Writing } from '../engine/encoding.ts';
import type { Shape } from '../engine/shapes.ts';

/**
 * For a library that refuses NaN unless it is called with `allow_nan=True`. Our own option overrules that, and the
 * writer itself handles its outright ban, on all but keys.
 */
export function refuseNonFinite(
  value: Value,
  writing: Writing,
  isAllowed: (writing: Writing) => boolean,
  isKey = false,
): Shape | undefined {
  if (value.kind !== 'float' || isFiniteText(value.text)) return undefined;
  const { allowNan } = writing.options;
  if (allowNan === false ? !isKey || isAllowed(writing) : allowNan || isAllowed(writing)) return undefined;
  return writing.refuse(value, 'ValueError', `${value.text} is not JSON, and needs allow_nan=True`);
}
