import { ENCODING_ROWS } from '../encodings/registry.ts';
import { printedReader } from '../syntax/printed/recover.ts';
import { classRows } from '../value/classes/table.ts';
import { LatePart } from '../value/late-parts.ts';
import { LARGE_TEXT_LENGTH } from './limits.ts';
import { SYNTAXES } from './registry.ts';
import { wrapperPeeler } from './unwrap-input.ts';

const READING_PARTS = [
  wrapperPeeler,
  classRows,
  printedReader,
  ...SYNTAXES.flatMap(({ lateParts = [] }) => lateParts),
  ...ENCODING_ROWS.flatMap(({ clue, part }) => (clue ? [part] : [])),
];

/**
 * A tag on the last line can call for a part, and a large text must not be parsed again for that. So it waits
 * for all that it could need. May throw `MissingParts`.
 */
export function askAheadIfLarge({ length }: string | Uint8Array): void {
  if (length > LARGE_TEXT_LENGTH) LatePart.prefer(READING_PARTS);
}
