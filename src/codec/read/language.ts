import { encodingById } from '../encodings/registry.ts';
import type { Language } from '../value/type-names.ts';
import type { Reading } from './pipeline.ts';

/** Whose names and spellings suit the values of a reading. */
export function languageOf({ syntax, encoding }: Pick<Reading, 'syntax' | 'encoding'>): Language {
  if (syntax === 'python' || syntax === 'javascript') return syntax;
  return encodingById(encoding)?.library.language ?? 'json';
}
