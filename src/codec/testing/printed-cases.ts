import { read, roundtrip, write, type EncodingId, type ReadOptions } from '../index.ts';

export interface PrintedCase {
  sample: string;
  source: string;
  encoding: EncodingId;
  classes: ReadOptions['classes'];
  releases: 'legacy' | 'current';
  text?: string;
  verdict: string;
  exception?: string;
}

export type Grade = 'right' | 'right, as assumed' | "can't tell" | 'wrong, as assumed' | 'wrong';

/** How the prediction from a repr compares with what the real library did, and what was predicted. */
export function grade({ source, encoding, classes, releases, ...real }: PrintedCase): [Grade, string] {
  const { value, problems } = read(source, { classes });
  const fault = problems.find(({ severity }) => severity === 'error');
  if (!value || fault) return ['wrong', `not read: ${fault?.message}`];
  const { text, problems: notes } = write(value, encoding, { releases });
  const { verdict, certain } = roundtrip(value, encoding, { releases });
  const said = `${verdict} ${text ?? notes[0].message}`;
  if (text === undefined && !certain && notes.some(({ code }) => code === 'unknown-value'))
    return ["can't tell", said];
  if (text === real.text && verdict === real.verdict) return [certain ? 'right' : 'right, as assumed', said];
  return [certain ? 'wrong' : 'wrong, as assumed', said];
}
