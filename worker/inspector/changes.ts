import { changeOf, type Sides } from '../../src/codec/diff/changes.ts';
import type { Difference } from '../../src/codec/diff/compare.ts';
import { addressOf, valuesAlong, type Address, type Trail } from '../../src/codec/value/paths.ts';
import { TEXT_DIFF_LENGTH } from '../limits.ts';
import type { Session } from '../session.ts';
import type { ChangeList, ChangeRow, Rows, TextPair } from './protocol.ts';
import { NO_ROWS, rowsOf, summarise } from './summary.ts';

function listOf(session: Session, list: ChangeList): (Sides & { differences: Difference[] }) | undefined {
  if (list === 'comparison') return session.comparison && { ...session.comparison, roundTrip: false };
  const output = session.outputs?.[list];
  return (
    output?.trip?.back && {
      before: output.value,
      after: output.trip.back,
      differences: output.trip.differences,
      roundTrip: true,
    }
  );
}

export function changeRows(session: Session, list: ChangeList, from: number, count: number): Rows<ChangeRow> {
  const sides = listOf(session, list);
  if (!sides) return NO_ROWS;
  const language = (sides.roundTrip ? session.written : session.inputs.input)?.language;
  return rowsOf(sides.differences.length, from, count, (index) => {
    const difference = sides.differences[index];
    const { kind, path, before, after, message } = changeOf(difference, { ...sides, language });
    const spelled = sides.roundTrip
      ? undefined
      : valuesAlong(sides.after, addressOf(difference.afterTrail)).findLast((value) => value.start >= 0);
    return {
      kind,
      path,
      message,
      address: addressOf(difference.beforeTrail),
      before: before && summarise(before, language),
      after: after && summarise(after, language),
      otherLocation: spelled && session.inputs.other?.locate(spelled),
    };
  });
}

function leadsTo(trail: Trail | undefined, address: Address): boolean {
  let step = trail;
  for (let depth = address.length - 1; depth >= 0; depth--, step = step?.outer)
    if (step?.index !== address[depth]) return false;
  return step === undefined;
}

export function changeRowOf(session: Session, list: ChangeList, address: Address): number | undefined {
  const row = listOf(session, list)?.differences.findIndex(
    (difference) => difference.before && leadsTo(difference.beforeTrail, address),
  );
  return row === -1 ? undefined : row;
}

export function textPair({ outputs, inputs }: Session): TextPair | undefined {
  const [original, modified] = outputs
    ? [outputs.exact.start(TEXT_DIFF_LENGTH + 1), outputs.compat.start(TEXT_DIFF_LENGTH + 1)]
    : [inputs.input?.reading.inputText, inputs.other?.reading.inputText];
  if (original === undefined || modified === undefined) return undefined;
  return {
    original: original.slice(0, TEXT_DIFF_LENGTH),
    modified: modified.slice(0, TEXT_DIFF_LENGTH),
    cut: Math.max(original.length, modified.length) > TEXT_DIFF_LENGTH,
  };
}
