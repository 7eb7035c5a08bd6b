import type { OutputReport } from '../../../worker/protocol.ts';
import { plural } from '../../codec/value/strings.ts';
import type { Tone } from '../controls/types.ts';

interface Look {
  tone: Tone;
  words: string;
  meaning: string;
}

export function verdictLook({
  verdict,
  changeCount,
  failure,
  doubt,
}: Pick<OutputReport, 'verdict' | 'changeCount' | 'failure' | 'doubt'>): Look {
  if (failure) return { tone: 'danger', words: 'Not written', meaning: failure };
  if (doubt?.cause === 'unknown') return { tone: 'accent', words: "Can't tell", meaning: doubt.reason };
  const looks: Record<OutputReport['verdict'], Look> = {
    lossless: {
      tone: 'good',
      words: 'Lossless',
      meaning: 'The library reads back the value that you wrote.',
    },
    changed: {
      tone: 'warning',
      words: plural(changeCount, 'change'),
      meaning: 'The library reads back a different value. The Diff tab lists the changes.',
    },
    refused: {
      tone: 'danger',
      words: 'Refused',
      meaning: 'The library raises an exception and writes nothing.',
    },
    unreadable: {
      tone: 'danger',
      words: 'Unreadable',
      meaning: 'The library cannot read back what it writes.',
    },
  };
  const look = looks[verdict];
  if (!doubt) return look;
  const words = doubt.cause === 'assumed' ? `${look.words}, as assumed` : look.words;
  return { ...look, words, meaning: `${look.meaning} ${doubt.reason}` };
}
