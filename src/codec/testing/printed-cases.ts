import { read, roundtrip, write, type EncodingId, type ReadOptions, type WriteOptions } from '../index.ts';
import { isError } from '../value/problems.ts';

/** A repr, and what a real library did with the object that printed it. */
export interface PrintedCase {
  source: string;
  classes: ReadOptions['classes'];
  encoding: EncodingId;
  releases: WriteOptions['releases'];
  verdict: string;
  text?: string;
}

export type Grade = 'right' | 'right, as assumed' | "can't tell" | 'wrong, as assumed' | 'wrong';

/** How the prediction from the repr compares with what happened, and what was predicted. */
export function grade({ source, encoding, classes, releases, ...real }: PrintedCase): [Grade, string] {
  const { value, problems } = read(source, { classes });
  const fault = problems.find(isError);
  if (!value || fault) return ['wrong', `not read: ${fault?.message}`];
  const { text, problems: notes } = write(value, encoding, { releases });
  const { verdict, certain } = roundtrip(value, encoding, { releases });
  const said = `${verdict} ${text ?? notes[0].message}`;
  if (!certain && notes.some(({ code }) => code === 'unknown-value')) return ["can't tell", said];
  if (text === real.text && verdict === real.verdict) return [certain ? 'right' : 'right, as assumed', said];
  return [certain ? 'wrong' : 'wrong, as assumed', said];
}
