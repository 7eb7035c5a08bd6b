import { detectEncodings, type Evidence } from '../encodings/detect.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import { encodingById } from '../encodings/registry.ts';
import type { Value } from '../value/model.ts';
import type { ReadStep } from '../value/steps.ts';
import type { ReadOptions } from './options.ts';

interface Choice {
  encoding?: Encoding;
  step: ReadStep;
}

function choice(encoding: Encoding | undefined, reason: string, guess = false): Choice {
  const { id, label } = encoding ?? { id: 'none', label: 'No tags' };
  return { encoding, step: { stage: 'encoding', id, label, reason, ...(guess && { guess }) } };
}

/** The encoding whose tags are to be read, if any, and the step that explains the choice. */
export function chooseEncoding(json: Value, wanted: ReadOptions['encoding'] = 'auto'): Choice {
  if (wanted === 'none') return choice(undefined, 'Reading tags was turned off.');
  if (wanted !== 'auto') return choice(encodingById(wanted), 'This encoding was chosen.');
  return likeliestEncoding(detectEncodings(json));
}

export function likeliestEncoding(evidence: Evidence[]): Choice {
  if (evidence.length === 0) return choice(undefined, "No library's type tags were found.");
  const reasons = evidence.map(
    ({ encoding, reason }, rank) =>
      `It ${rank === 0 ? 'is' : 'could also be'} ${encoding.label}, because ${reason}.`,
  );
  return choice(evidence[0].encoding, reasons.join(' '), evidence.length > 1);
}
