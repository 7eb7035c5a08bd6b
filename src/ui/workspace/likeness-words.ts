import type { Likeness, Outcome, Unlikeness } from '../../../worker/mask/protocol.ts';
import { grouped, plural, shorten } from '../../codec/value/strings.ts';
import type { Tone } from '../controls/types.ts';

const INPUTS = { input: 'input', other: 'second input' };
const VERDICTS = {
  lossless: 'Lossless',
  refused: 'Refused',
  unreadable: 'Unreadable',
  unknown: "Can't tell",
  unwritten: 'Not written',
};

const wordsFor = ({ verdict, changeCount }: Outcome): string =>
  verdict === 'changed' ? plural(changeCount, 'change') : VERDICTS[verdict];

function sentenceFor(difference: Unlikeness): string {
  switch (difference.in) {
    case 'verdict':
      return `${difference.label} goes from “${wordsFor(difference.before)}” to “${wordsFor(difference.after)}”.`;
    case 'types':
      return `The masked ${INPUTS[difference.side]} has other types or sizes than yours.`;
    case 'comparison':
      return `The masked inputs differ in ${plural(difference.after, 'place')}, and yours in ${difference.before}.`;
    case 'errors': {
      const { side, before, after } = difference;
      const errors =
        before === after ? 'other errors than yours' : `${plural(after, 'error')}, and yours has ${before}`;
      return `The masked ${INPUTS[side]} has ${errors}.`;
    }
  }
}

/** Whether the masked link still shows what the original does. */
export function likenessInWords({ verdictCount, differences }: Likeness): { tone: Tone; text: string } {
  const verdicts = differences.filter((difference) => difference.in === 'verdict');
  const others = differences.filter((difference) => difference.in !== 'verdict');
  const sentences = others.map(sentenceFor);
  if (verdicts.length > 0) {
    const lead =
      verdicts.length === 1
        ? 'One verdict is not the same:'
        : `${verdicts.length} verdicts are not the same. For one,`;
    sentences.unshift(`${lead} ${sentenceFor(verdicts[0])}`);
  } else if (verdictCount > 0) {
    const where = verdictCount > 2 ? `all ${verdictCount} encodings` : 'both panes';
    sentences.unshift(`The verdicts are still the same, in ${where}.`);
  } else if (others.length === 0)
    sentences.push('The masked text is read as yours is, with the same errors and differences.');
  return { tone: differences.length === 0 ? 'good' : 'warning', text: sentences.join(' ') };
}

const NAMED_KEYS = 3;

export function tellingKeysInWords(keys: string[]): string {
  const named = keys.slice(0, NAMED_KEYS).map((key) => `“${shorten(key)}”`);
  const rest = keys.length - named.length;
  const lead = keys.length === 1 ? 'This key looks like data, and is' : 'These keys look like data, and are';
  return `${lead} in the link: ${named.join(', ')}${rest > 0 ? ` and ${grouped(rest)} more` : ''}.`;
}
