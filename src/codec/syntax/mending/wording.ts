import { shorten } from '../../value/strings.ts';
import type { Repair, RepairCode } from '../scanning/repairs.ts';
import { STRING_FAULTS } from '../scanning/string-ends.ts';
import type { Diagnosis } from './search.ts';
import type { Slip } from './slips.ts';

export const GUESS = ' The text can be mended in other ways that are as likely, so check the result.';

const NOUNS: Partial<Record<string, string>> = { ',': 'comma', ':': 'colon' };

/** The code and message of each kind of slip. `found` is the text that the edit replaces. */
const WORDING: Record<Slip['kind'], (slip: Slip, found: string) => [RepairCode, string]> = {
  lost: ({ spelling: mark }) => [
    mark === ',' ? 'missing-comma' : mark === ':' ? 'missing-colon' : 'missing-bracket',
    `A ${NOUNS[mark] ?? mark} is missing here.`,
  ],
  wrong: ({ spelling: mark }, found) => [
    NOUNS[mark] ? 'wrong-separator' : 'wrong-bracket',
    `Expected ${NOUNS[mark] ? `a ${NOUNS[mark]}` : mark} here, but found ${found} instead.`,
  ],
  extra: (_, found) =>
    NOUNS[found]
      ? ['extra-comma', `This ${NOUNS[found]} has no item before it. Remove it, or add the item.`]
      : ['extra-bracket', `This ${found} has no partner. Remove it, or add the one that is missing.`],
  'lost-opening-quote': ({ spelling }) => [
    'missing-quote',
    `The string ${shorten(spelling, 40)} has no opening quote. It seems to start here: add one.`,
  ],
  'lost-closing-quote': () => ['missing-quote', STRING_FAULTS['missing-quote']],
  'wrong-quote': ({ edit }, found) => [
    found > '~' ? 'curly-quotes' : 'wrong-quote',
    `This string has ${found} at one end and ${edit.text} at the other. Use ${edit.text} for both.`,
  ],
  'inner-quotes': () => ['inner-quotes', STRING_FAULTS['inner-quotes']],
};

export function repairFor(slip: Diagnosis, text: string): Repair {
  const { edit, token, isGuess } = slip;
  const [code, message] = WORDING[slip.kind](slip, text.slice(edit.start, edit.end));
  const start = Math.min(edit.start, text.length - 1);
  const at = token?.kind === 'string' ? token : { start, end: start + 1 };
  return {
    code,
    message: isGuess ? message + GUESS : message,
    start: at.start,
    end: at.end,
    edits: [edit],
    rulesOutOthers: true,
  };
}
