import { bool } from '../../../../value/build.ts';
import type { Value } from '../../../../value/model.ts';
import { bind, sole } from '../../../constructors/call.ts';
import { newSet, placeOf, put, removeAt, type SetValue } from '../objects/keys.ts';
import { unordered } from '../objects/protocols.ts';
import { raise, type Builtin, type Runtime } from '../objects/runtime.ts';
import { copy, doing, given, type Method } from './row.ts';
import type { Type } from './row.ts';

const SET_OPERATORS = { union: '|', intersection: '&', difference: '-', symmetric_difference: '^' };

export function combineSets(run: Runtime, operator: string, left: SetValue, other: Value): SetValue {
  const right = newSet(run, unordered(run, other));
  const only = (set: SetValue, rest: SetValue, isShared: boolean): Value[] =>
    set.items.filter((item) => placeOf(run, rest, item) >= 0 === isShared);
  if (operator === '|') return newSet(run, [...left.items, ...right.items], left.kind);
  const members = only(left, right, operator === '&');
  return newSet(run, operator === '^' ? [...members, ...only(right, left, false)] : members, left.kind);
}

const SET_QUERIES: Record<string, Method<SetValue>> = {
  copy,
  ...Object.fromEntries(
    Object.entries(SET_OPERATORS).map(([name, operator]): [string, Method<SetValue>] => [
      name,
      (self, { run, items }) =>
        items.reduce<SetValue>((left, right) => combineSets(run, operator, left, right), {
          ...self,
          items: [...self.items],
        }),
    ]),
  ),
  issubset: (self, call) => bool(combineSets(call.run, '-', self, sole(call, 'other')).items.length === 0),
};

const discard = (isStrict: boolean): Method<SetValue> =>
  doing((self, call) => {
    const place = placeOf(call.run, self, sole(call, 'element'));
    if (place >= 0) removeAt(call.run, self, place);
    else if (isStrict) raise('KeyError');
  });

export const toSet =
  (kind: SetValue['kind']): Builtin =>
  (call) =>
    newSet(call.run, given(bind(call, ['iterable'])[0], (source) => unordered(call.run, source)) ?? [], kind);

export const FROZENSET: Type<SetValue> = { moves: SET_QUERIES };

export const SET: Type<SetValue> = {
  moves: SET_QUERIES,
  changes: {
    add: doing((self, call) => put(call.run, self, sole(call, 'element'))),
    update: doing((self, { run, items }) => {
      for (const member of items.flatMap((item) => unordered(run, item))) put(run, self, member);
    }),
    discard: discard(false),
    remove: discard(true),
    clear: doing((self, { run }) => removeAt(run, self, 0, self.items.length)),
  },
};
