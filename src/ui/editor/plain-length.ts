/** A textarea gets slow with more text than this. */
const PLAIN_LENGTH = 40_000;

export function fitsPlainView(text: string): boolean {
  return text.length <= PLAIN_LENGTH;
}

/** As much of a text as stands in for it until Monaco arrives. */
export function plainExcerpt(text: string): string {
  return fitsPlainView(text)
    ? text
    : `${text.slice(0, PLAIN_LENGTH / 10)}\n… the rest is shown once the editor has loaded`;
}
