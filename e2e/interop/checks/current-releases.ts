import { predictRead } from '../../../src/codec/encodings/decode.ts';
import { LibraryRaises } from '../../../src/codec/encodings/engine/reader.ts';
import { encodingById } from '../../../src/codec/encodings/registry.ts';
import { read, write } from '../../../src/codec/index.ts';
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
import { environmentFor } from '../python.ts';

/** The encodings that simplejson, numpy, Django, PyMongo or jsonpickle have a hand in. */
const AFFECTED = /^(jsonplus|json-tricks|jsonpickle|ejson|django|default-str)/;

const EXAMPLE_LENGTH = 200;

/** Where the release changes a value, our rules must make of its text what the release itself does. */
function lossyReadingFault({ text, verdict, value, back }: Case, id: EncodingId): string | undefined {
  if (
    verdict !== 'changed' ||
    !firstChange(valueOf(value), read(text!, { syntax: 'jsonc', encoding: id }).value!)
  )
    return undefined;
  const json = read(text!, { syntax: 'jsonc', encoding: 'none' }).value!;
  try {
    const change = firstChange(valueOf(back!), predictRead(json, encodingById(id)!, []));
    return change && `we read their text differently, at ${change}`;
  } catch (error) {
    // numpy 2 has the name that json_tricks looks up for a 0-d bool array, and predictions follow numpy 1.24.
    if (error instanceof LibraryRaises && error.message.includes('numpy.bool')) return undefined;
    throw error;
  }
}

function outcomeOf(
  theirs: Case,
  id: EncodingId,
): 'same' | 'written differently' | 'now refused' | 'now written' {
  const { text } = write(valueOf(theirs.value), id);
  if (text === theirs.text) return 'same';
  if (text === undefined) return 'now written';
  return theirs.text === undefined ? 'now refused' : 'written differently';
}

function printDifferences(id: EncodingId, cases: Case[]): void {
  const groups = new Map<string, Case[]>();
  for (const theirs of cases) {
    const outcome = outcomeOf(theirs, id);
    if (!groups.get(outcome)?.push(theirs)) groups.set(outcome, [theirs]);
  }
  const same = groups.get('same')?.length ?? 0;
  groups.delete('same');
  console.log(`${`${id}, current`.padEnd(34)}${same} of ${cases.length} as in the pinned release`);
  for (const [outcome, group] of groups) {
    const [{ value, text, exception }] = group.sort((a, b) => a.value.source.length - b.value.source.length);
    const example = `${value.source} gives ${text ?? exception}`.slice(0, EXAMPLE_LENGTH);
    console.log(`    ${group.length} ${outcome}, such as ${example}`);
  }
}

/** What newer releases write must open with the right meaning. Where it differs is measured, not failed. */
export const currentReleases: Check = {
  name: 'current',
  run(run) {
    const ids = adaptedEncodings(run.python).filter((id) => AFFECTED.test(id) && run.wants(id));
    if (ids.length === 0) return;
    const python = environmentFor('requirements-current.txt', 'INTEROP_CURRENT_VENV');
    for (const id of ids) {
      const cases = generateCases(python, id, run);
      for (const [index, theirs] of cases.entries()) {
        if (theirs.text === undefined) continue;
        const fault = guarded(
          () => readingFault(theirs, valueOf(theirs.value), id) ?? lossyReadingFault(theirs, id),
        );
        run.record(`${id} #${index}`, fault && describeCase(theirs, fault));
      }
      printDifferences(id, cases);
    }
  },
};
