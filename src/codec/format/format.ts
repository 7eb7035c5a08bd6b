import { compare } from '../diff/compare.ts';
import type { ReadOptions } from '../read/options.ts';
import { readDocument, type Reading } from '../read/pipeline.ts';
import { LIMITS } from '../value/limits.ts';
import { layOut } from './lay-out.ts';
import { LEXICONS } from './tokens.ts';

/** The new text, or a sentence on why there is none. */
export interface Formatted {
  text?: string;
  refusal?: string;
}

/** Indents an input. The result is read again, and given only if it is the same value. */
export function format(reading: Reading, options: ReadOptions): Formatted {
  const { value, partial, inPlace, inputText, sources, syntax } = reading;
  const lexicon = LEXICONS[syntax];
  if (!value || partial) return { refusal: 'The input has errors. Mend them first; Problems lists them.' };
  if (!inPlace) return { refusal: 'The value is inside a wrapper. Choose “Use decoded text” first.' };
  if (!lexicon) return { refusal: `There is no layout for ${syntax}.` };
  const text = layOut(inputText, sources.files[0].text, lexicon, LIMITS.inputBytes);
  if (text === undefined) return { refusal: 'The indented text would be too large to read.' };
  const again = readDocument(text, options);
  const isSame = again.value && !again.partial && compare(value, again.value, false).length === 0;
  return isSame ? { text } : { refusal: 'Other line breaks would change how this input is read.' };
}
