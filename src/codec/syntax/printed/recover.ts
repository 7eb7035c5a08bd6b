import { LatePart } from '../../value/late-parts.ts';
import type { Recovered } from '../brackets/document.ts';
import { CODE_SAMPLE_LENGTH } from '../limits.ts';
import { LANGUAGES } from './languages.ts';

export const printedReader = new LatePart('what Ruby, PHP, Java and Dart print', () => import('./read.ts'));

/** Reads a text that another language printed, if it shows which. One repair names it, and rewrites it as JSON. */
export function recoverPrinted(text: string): Recovered | undefined {
  const sample = text.slice(0, CODE_SAMPLE_LENGTH);
  for (const language of LANGUAGES) {
    const recovered = language.sign.test(sample) ? printedReader.get().readAs(language, text) : undefined;
    if (recovered) return recovered;
  }
  return undefined;
}
