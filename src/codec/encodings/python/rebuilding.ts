import { instanceOf } from '../../value/classes/contents.ts';
import { listedClass } from '../../value/classes/table.ts';
import type { ClassName, Value } from '../../value/model.ts';
import { memberNames } from './classes.ts';

// What a reader that imports a class by its name gets back, for the classes whose insides are known.

/** The instance that these stored parts make, or nothing when its class has no row or they do not fit it. */
export function rebuildInstance(
  type: ClassName,
  positional: Value[],
  ...states: (Value | undefined)[]
): Value | undefined {
  const row = listedClass(type);
  if (!row || row.obstacle === 'no-constructor') return undefined;
  const members = states.flatMap((state) =>
    state?.kind === 'dict'
      ? (memberNames(state) ?? []).map((name, index) => [name, state.items[index]] as const)
      : [],
  );
  const contents = row.take?.({ positional, keywords: new Map(members) });
  return contents && instanceOf(row, contents);
}
