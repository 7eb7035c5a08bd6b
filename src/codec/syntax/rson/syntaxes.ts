import { LatePart } from '../../value/late-parts.ts';
import type { Syntax } from '../syntax.ts';
import type * as Readers from './readers.ts';
import { guessDialect, rsonDoubt } from './signs.ts';

export const rsonReaders = new LatePart('RSON', () => import('./readers.ts'));

function dialect(about: Pick<Syntax, 'id' | 'label' | 'summary'>, reader: keyof typeof Readers): Syntax {
  return {
    ...about,
    lateParts: [rsonReaders],
    parse: (text, context) => new (rsonReaders.get()[reader])({ text, base: 0 }, context).document(),
    signs(text) {
      const guess = guessDialect(text);
      return guess?.id === about.id ? guess.sign : undefined;
    },
    doubt: rsonDoubt,
  };
}

export const rson = dialect(
  {
    id: 'rson',
    label: 'RSON',
    summary: 'RSON 0.9: indented blocks of key: value lines, with raw text after =.',
  },
  'ReleasedReader',
);

export const rsonEjson = dialect(
  {
    id: 'rson-ejson',
    label: 'RSON (early)',
    summary: 'The early, Python-like RSON: name = value, with optional commas.',
  },
  'EjsonReader',
);

export const rsonDraft = dialect(
  { id: 'rson-draft', label: 'RSON (draft)', summary: 'The RSON draft: a/b key paths and "" text blocks.' },
  'DraftReader',
);
