import { read, write } from 'roundtrip-playground';
import {
  damagedDocuments,
  EDITS,
  STYLES,
  type Damaged,
} from '../../src/codec/syntax/mending/testing/damage.ts';
import type { Figure } from './figures.ts';

const CASES_PER_EDIT = 250;
/** Not the seed of the unit test, whose cases the rules were tuned on. */
const SEED = 2030;

function plainText(input: string): string | undefined {
  const { value } = read(input);
  return value && write(value, 'plain').text;
}

const comesBack = ({ text, whole }: Damaged): boolean => plainText(text) === plainText(whole);

const share = (outcomes: boolean[]): string =>
  `${((100 * outcomes.filter(Boolean).length) / outcomes.length).toFixed(1)}%`;

/** How often a plain `read` gives the original value. Every case counts, even one that the edit left valid. */
export function recoveryFigures(): Figure[] {
  return Object.entries(STYLES).map(([work, style]) => {
    const cases = damagedDocuments(style, CASES_PER_EDIT, SEED);
    const outcomes = cases.map(comesBack);
    const byEdit = EDITS.map(
      (edit) => `${edit} ${share(outcomes.filter((_, index) => cases[index].edit === edit))}`,
    );
    return { work, measured: `${share(outcomes)} of ${cases.length}: ${byEdit.join(', ')}` };
  });
}
