import { TEXTAREA_LENGTH } from '../limits.ts';

export function fitsPlainView(text: string): boolean {
  return text.length <= TEXTAREA_LENGTH;
}

/** As much of a text as stands in for it until Monaco arrives. */
export function plainExcerpt(text: string): string {
  return fitsPlainView(text)
    ? text
    : `${text.slice(0, TEXTAREA_LENGTH / 10)}\n… the rest is shown once the editor has loaded`;
}
