import { withLateParts } from '../../codec/value/late-parts.ts';
import type { CommandName } from '../arguments/commands.ts';
import type { Job, OnProgress, Outcome, Task } from './job.ts';

const TASKS: Record<CommandName, () => Promise<Task>> = {
  convert: async () => (await import('./convert.ts')).convert,
  check: async () => (await import('./check.ts')).check,
  diff: async () => (await import('./diff.ts')).diff,
  link: async () => (await import('./link.ts')).link,
};

/** Does a job in this process. */
export async function perform(job: Job, onProgress: OnProgress): Promise<Outcome> {
  const task = await TASKS[job.call.name as CommandName]();
  return withLateParts(() => task(job, onProgress));
}
