import { compressionOf } from '../../codec/unwrap/bytes/compression.ts';
import { LimitError } from '../../codec/value/limits.ts';
import { Failure } from '../failures.ts';
import type { Intake } from '../files/intake.ts';
import { SMALL_INPUT } from '../limits.ts';
import type { Loaded, Outcome } from '../whole/job.ts';
import { perform } from '../whole/perform.ts';
import type { Context } from './context.ts';

/** Whether these bytes are few, even once they are inflated. */
export async function isSmall(bytes: Uint8Array): Promise<boolean> {
  if (bytes.length > SMALL_INPUT || !compressionOf(bytes)) return bytes.length <= SMALL_INPUT;
  const { unzipSync, constants } = await import('node:zlib');
  try {
    unzipSync(bytes, { maxOutputLength: SMALL_INPUT, finishFlush: constants.Z_SYNC_FLUSH });
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE';
  }
}

/** `asker` is what needs it whole, for the message past the limit. May throw a `Failure`. */
export async function load(intake: Intake, asker: string): Promise<Loaded> {
  const bytes = intake.isShort ? intake.head : await intake.whole();
  if (bytes) return { ...intake.source, bytes };
  const { message } = new LimitError('inputBytes', 'This input');
  throw new Failure('limit', `${message} ${asker} takes the whole document at once.`);
}

/**
 * Does the command's work on whole documents, and tells what it has to say. `reason` is why they were not streamed.
 * May throw a `Failure`.
 */
export async function workOnWhole(
  inputs: Loaded[],
  { call, host, reporter }: Context,
  reason?: string,
): Promise<Outcome> {
  const job = { call, inputs, cwd: host.cwd, env: { ...host.env } };
  const areSmall = (await Promise.all(inputs.map(({ bytes }) => isSmall(bytes)))).every(Boolean);
  const outcome = areSmall
    ? await perform(job, () => undefined)
    : await (
        await import('../whole/apart.ts')
      ).performApart(job, host, (progress) => reporter.showProgress(progress), reason);
  reporter.hideProgress();
  reporter.tell(outcome.messages);
  return outcome;
}
