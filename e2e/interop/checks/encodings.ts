import { takeTrip } from '../../../src/codec/diff/verdict.ts';
import type { Releases } from '../../../src/codec/encodings/releases.ts';
import { encodingById } from '../../../src/codec/encodings/registry.ts';
import { write } from '../../../src/codec/index.ts';
import type { EncodingId } from '../../../src/codec/value/ids.ts';
import {
  adaptedEncodings,
  describeCase,
  firstChange,
  generateCases,
  guarded,
  readingFault,
  valueOf,
  type Case,
} from '../cases.ts';
import type { Check } from '../check.ts';

const VERDICTS = ['refused', 'lossless', 'changed', 'unreadable'] as const;

/** A run this long must be mostly written values, or it would prove little about bytes. */
const REPRESENTATIVE_COUNT = 100;

const className = (exception: string | undefined): string | undefined => exception?.split('.').at(-1);

function faultOf(theirs: Case, id: EncodingId, releases: Releases): string | undefined {
  const options = { releases, library: theirs.library };
  const value = valueOf(theirs.value);
  const trip = takeTrip(value, encodingById(id)!, options);
  const { text } = write(value, id, options);
  if (theirs.verdict === 'refused') {
    // The library stops at its first refusal; we report every one.
    const ours = trip.notes.flatMap(({ exception }) => className(exception) ?? []);
    if (text === undefined && ours.includes(theirs.exception!)) return undefined;
    return `they raise ${theirs.exception}; we ${text === undefined ? `raise ${ours.join(', ')}` : `write ${text}`}`;
  }
  if (text !== theirs.text)
    return `ours   ${text ?? `refused: ${trip.notes.find(({ exception }) => exception)?.message}`}`;
  if (trip.verdict !== theirs.verdict) {
    const detail = trip.raised?.message ?? (trip.back && firstChange(value, trip.back));
    return `our verdict is ${trip.verdict} (${detail}); theirs is ${theirs.verdict} ${theirs.exception ?? ''}`;
  }
  // We parse the whole text before any tag, so with a fault of each sort we name the parser's.
  const twoFaults = theirs.lookalikes && trip.raised?.exception === 'JSONDecodeError';
  if (trip.raised && !twoFaults && className(trip.raised.exception) !== theirs.exception)
    return `on reading they raise ${theirs.exception}; we say ${trip.raised.exception}: ${trip.raised.message}`;
  const change = theirs.back && trip.back && firstChange(valueOf(theirs.back), trip.back);
  return change ? `we predict another value than they read, at ${change}` : readingFault(theirs, value, id);
}

/** Bytes, refusals, verdicts and what comes back, against each real library on generated values. */
export const encodings: Check = {
  name: 'encodings',
  releases: ['legacy', 'current'],
  run(run) {
    for (const id of adaptedEncodings(run).filter(run.wants)) {
      const cases = generateCases(run.python, id, run);
      let failed = 0;
      for (const [index, theirs] of cases.entries()) {
        const fault = guarded(() => faultOf(theirs, id, run.releases));
        if (fault) failed++;
        run.record(`${id} #${index}`, fault && describeCase(theirs, fault));
      }
      const counts = VERDICTS.map((verdict) => cases.filter((each) => each.verdict === verdict).length);
      const written = cases.length - counts[0];
      if (cases.length >= REPRESENTATIVE_COUNT && written < cases.length / 2)
        run.record(id, `only ${written} of ${cases.length} values were written; check the adapter's kinds`);
      const tally = VERDICTS.map((verdict, index) => `${counts[index]} ${verdict}`).join(', ');
      console.log(
        `${`${id}, ${run.releases}`.padEnd(34)}${written} written, ${tally}${failed ? `; ${failed} FAILED` : ''}`,
      );
    }
  },
};
