import { curesFor, type Cure } from '../src/codec/diff/cures.ts';
import { takeTrip, type Verdict } from '../src/codec/diff/verdict.ts';
import type { Encoding } from '../src/codec/encodings/engine/encoding.ts';
import type { WriteOptions } from '../src/codec/encodings/options.ts';
import { allEncodings } from '../src/codec/encodings/registry.ts';
import { list } from '../src/codec/value/build.ts';
import type { Value } from '../src/codec/value/model.ts';
import { addressOf, valuesAlong } from '../src/codec/value/paths.ts';
import { Findings } from '../src/codec/value/problems.ts';
import { ALTERNATIVES_LENGTH } from './limits.ts';
import type { Output } from './output.ts';
import type { Alternative } from './protocol.ts';
import type { Session } from './session.ts';

const RANKS: Record<Verdict, number> = { lossless: 0, changed: 1, unreadable: 2, refused: 3 };

function verdictOf(value: Value, encoding: Encoding, options: WriteOptions): Verdict {
  return new Findings().withinLimits(() => takeTrip(value, encoding, options).verdict) ?? 'refused';
}

/** The least of the document that is still refused. A key or a cycle is refused only with what surrounds it. */
function firstRefused({ trip, value: root, encoding, options }: Output): Value | undefined {
  const refusal = trip?.notes.find((note) => note.exception);
  if (!refusal) return undefined;
  const subject = valuesAlong(root, addressOf(refusal.trail))
    .slice(-2)
    .findLast((value) => value.kind !== 'ref' && verdictOf(list([value]), encoding, options) === 'refused');
  return subject ? list([subject]) : root;
}

function curedKeepers(subject: Value, { encoding: refusing }: Output, session: Session): Alternative[] {
  return allEncodings()
    .filter((encoding) => encoding !== refusing)
    .flatMap((encoding) => {
      const cure = curesFor(subject, encoding, session.optionsFor(encoding)).at(0);
      return cure?.verdict === 'lossless' ? [{ id: encoding.id, cure }] : [];
    });
}

/** The encodings that keep the first refused value, those that do best on the whole document first. */
export function alternativesFor(output: Output, session: Session): Alternative[] {
  const subject = firstRefused(output);
  if (!subject) return [];
  const verdictIn = (encoding: Encoding, value: Value): Verdict =>
    verdictOf(value, encoding, session.optionsFor(encoding));
  const keepers = allEncodings().filter(
    (encoding) => encoding !== output.encoding && verdictIn(encoding, subject) === 'lossless',
  );
  if (keepers.length === 0)
    return !output.isLongerThan(ALTERNATIVES_LENGTH) ? curedKeepers(subject, output, session) : [];
  const ranked = keepers.map((encoding) => ({
    id: encoding.id,
    rank: !output.isLongerThan(ALTERNATIVES_LENGTH) ? RANKS[verdictIn(encoding, output.value)] : 0,
  }));
  return ranked.sort((left, right) => left.rank - right.rank).map(({ id }) => ({ id }));
}

/** Each cure costs a trip, so in a long document only the first refused value is tried. */
export function curesOf(output: Output): Cure[] {
  const subject = !output.isLongerThan(ALTERNATIVES_LENGTH) ? output.value : firstRefused(output);
  return subject ? curesFor(subject, output.encoding, output.options) : [];
}
