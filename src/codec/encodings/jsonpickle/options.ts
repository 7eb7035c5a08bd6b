import { ID_NUMBERINGS } from '../../value/ids.ts';
import type { Options } from '../../value/options.ts';

export const JSONPICKLE_OPTIONS = {
  idNumbering: {
    type: 'text',
    choices: ID_NUMBERINGS,
    unknownCode: 'unknown-numbering',
    keptIn: 'input',
    label: 'py/id numbering',
    onceChosen: "You chose how jsonpickle's references are counted.",
    help: 'How py/id numbers count, in place of the guess.',
  },
} as const satisfies Options;
