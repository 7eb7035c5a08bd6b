import { detectEncodings } from '../encodings/detect.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import { encodingById } from '../encodings/registry.ts';
import type { Value } from '../value/model.ts';
import type { ReadStep } from '../value/steps.ts';
import type { ReadOptions } from './read-options.ts';

/** The encoding whose tags are to be read, if any, and the step that explains the choice. */
export function chooseEncoding(
  json: Value,
  wanted: ReadOptions['encoding'] = 'auto',
): { encoding?: Encoding; step: ReadStep } {
  const choose = (
    encoding: Encoding | undefined,
    reason: string,
    guess = false,
  ): ReturnType<typeof chooseEncoding> => ({
    encoding,
    step: {
      stage: 'encoding',
      id: encoding?.id ?? 'none',
      label: encoding?.label ?? 'No tags',
      reason,
      ...(guess && { guess }),
    },
  });
  if (wanted === 'none') return choose(undefined, 'Reading tags was turned off.');
  if (wanted !== 'auto') return choose(encodingById(wanted), 'This encoding was chosen.');

  const evidence = detectEncodings(json);
  if (evidence.length === 0) return choose(undefined, "No library's type tags were found.");
  const [best, ...others] = evidence;
  const runnersUp = others.map(
    ({ encoding, reason }) => ` It could also be ${encoding.label}, because ${reason}.`,
  );
  return choose(
    best.encoding,
    `It is ${best.encoding.label}, because ${best.reason}.${runnersUp.join('')}`,
    others.length > 0,
  );
}
