import { valueFault } from '../value/arguments.ts';
import type { Value } from '../value/model.ts';
import { addressOf, pathOf } from '../value/paths.ts';
import type { Language } from '../value/type-names.ts';
import { compare, type ChangeKind, type Difference } from './compare.ts';
import { describe } from './describe.ts';

export interface Change {
  /** Such as `$.rows[0].id`. For something added, its path in the second value. */
  path: string;
  kind: ChangeKind;
  /** Absent on the side that lacks the value. For the kind `key`, these are the keys. */
  before?: Value;
  after?: Value;
  message: string;
}

/** The two values that differences were found between. */
export interface Sides {
  before: Value;
  after: Value;
  roundTrip: boolean;
  /** Whose names the types get in messages. */
  language?: Language;
}

export function changeOf(difference: Difference, sides: Sides): Change {
  const { kind, before, after } = difference;
  const path = before
    ? pathOf(sides.before, addressOf(difference.beforeTrail))
    : pathOf(sides.after, addressOf(difference.afterTrail));
  return {
    path,
    kind,
    ...(before && { before }),
    ...(after && { after }),
    message: describe(difference, sides.roundTrip, sides.language),
  };
}

/** The changes in meaning between two values. Lists are aligned, so one inserted item is one change. */
export function diff(before: Value, after: Value): Change[] {
  const fault = valueFault(before) ?? valueFault(after);
  if (fault) return [{ path: '$', kind: 'type', message: fault }];
  return compare(before, after, false).map((difference) =>
    changeOf(difference, { before, after, roundTrip: false }),
  );
}
