import { withLateParts } from '../../codec/value/late-parts.ts';
import type { CommandName } from '../arguments/commands.ts';
import { check } from './check.ts';
import { convert } from './convert.ts';
import { diff } from './diff.ts';
import type { Job, OnProgress, Outcome, Task } from './job.ts';

const TASKS: Record<CommandName, Task> = {
  convert,
  check,
  diff,
  link: async (job, onProgress) => (await import('./link.ts')).link(job, onProgress),
};

/** Does a job in this process. */
export function perform(job: Job, onProgress: OnProgress): Promise<Outcome> {
  const task = TASKS[job.call.name as CommandName];
  return withLateParts(() => task(job, onProgress));
}
