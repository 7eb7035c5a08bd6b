import { takeTrip, type Verdict } from '../src/codec/diff/verdict.ts';
import type { Encoding } from '../src/codec/encodings/engine/encoding.ts';
import { ENCODINGS } from '../src/codec/encodings/registry.ts';
import { list } from '../src/codec/value/build.ts';
import type { EncodingId } from '../src/codec/value/ids.ts';
import type { Value } from '../src/codec/value/model.ts';
import { addressOf, valuesAlong } from '../src/codec/value/paths.ts';
import { Findings } from '../src/codec/value/problems.ts';
import { ALTERNATIVES_LENGTH } from './limits.ts';
import type { Output } from './output.ts';

const RANKS: Record<Verdict, number> = { lossless: 0, changed: 1, unreadable: 2, refused: 3 };

function verdictOf(value: Value, encoding: Encoding): Verdict {
  return new Findings().withinLimits(() => takeTrip(value, encoding).verdict) ?? 'refused';
}

/** The encodings that keep the first refused value, those that do best on the whole document first. */
export function alternativesFor({ trip, value: root, encoding: refusing, text }: Output): EncodingId[] {
  const refusal = trip?.notes.find((note) => note.exception);
  if (!refusal) return [];
  // A key or a cycle is refused only together with what surrounds it.
  const subject = valuesAlong(root, addressOf(refusal.trail))
    .slice(-2)
    .findLast((value) => value.kind !== 'ref' && verdictOf(list([value]), refusing) === 'refused');
  const keepers = ENCODINGS.filter(
    (encoding) =>
      encoding !== refusing && verdictOf(subject ? list([subject]) : root, encoding) === 'lossless',
  );
  const ranked = keepers.map((encoding) => ({
    id: encoding.id,
    rank: text.length <= ALTERNATIVES_LENGTH ? RANKS[verdictOf(root, encoding)] : 0,
  }));
  return ranked.sort((left, right) => left.rank - right.rank).map(({ id }) => id);
}
