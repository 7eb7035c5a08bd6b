/** One decision on the way from the input to the value. */
export interface ReadStep {
  stage: 'compression' | 'charset' | 'wrapper' | 'syntax' | 'encoding';
  id: string;
  /** A word or two: `gzip`, `UTF-16LE`, `Python repr`. */
  label: string;
  /** A whole sentence. */
  reason: string;
  /** Whether the evidence left room for another answer. */
  guess?: boolean;
  /** The next likeliest answers, each with a few words of the text as it would read them. */
  others?: { id: string; label: string; preview: string }[];
}
