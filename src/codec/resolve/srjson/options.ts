import { callback, type Options } from '../../value/options.ts';

export const SRJSON_OPTIONS = {
  delimiters: {
    type: 'pair',
    default: ['<', '>'],
    keptIn: 'input',
    label: 'Delimiters',
    hint: 'A tag looks like {0}db.host{1}',
    words: { 0: 'Opening delimiter', 1: 'Closing delimiter' },
    help: 'The opening and closing character of a tag.',
  },
  // The page keeps passwords elsewhere, so nothing that stores a document can leak one.
  answers: {
    type: 'texts-by-name',
    default: {},
    keptIn: 'input',
    help: 'Answers to <#PROMPT> and <#PASSWORD>, by dotted path.',
  },
  memo: { type: 'texts-by-name', default: {}, help: 'Text that replaces whole strings, by dotted path.' },
  resolveAction: {
    type: callback<(action: string, path: string) => string | undefined>(),
    help: 'Answers <#ACTION> tags. Returning nothing leaves the action to the built-in rules.',
  },
} as const satisfies Options;
