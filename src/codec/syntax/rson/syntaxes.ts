import type { SourceFile } from '../../value/sources.ts';
import type { ParseContext, Syntax } from '../syntax.ts';
import { DraftReader } from './draft.ts';
import { EjsonReader } from './ejson.ts';
import type { InlineReader } from './inline.ts';
import { ReleasedReader } from './released.ts';
import { guessDialect, rsonDoubt } from './signs.ts';

function dialect(
  about: Pick<Syntax, 'id' | 'label' | 'summary'>,
  Reader: new (file: SourceFile, context: ParseContext) => InlineReader,
): Syntax {
  return {
    ...about,
    parse: (text, context) => new Reader({ text, base: 0 }, context).document(),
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
  ReleasedReader,
);

export const rsonEjson = dialect(
  {
    id: 'rson-ejson',
    label: 'RSON (early)',
    summary: 'The early, Python-like RSON: name = value, with optional commas.',
  },
  EjsonReader,
);

export const rsonDraft = dialect(
  { id: 'rson-draft', label: 'RSON (draft)', summary: 'The RSON draft: a/b key paths and "" text blocks.' },
  DraftReader,
);
