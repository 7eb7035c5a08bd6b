// The process that `apart.ts` starts. It does one job and ends.

import type { Reply } from './apart.ts';
import type { Job } from './job.ts';
import { perform } from './perform.ts';

const reply = (message: Reply, then?: () => void): unknown => process.send?.(message, undefined, {}, then);

process.once('message', async (job: Job) => {
  const outcome = await perform(job, (progress) => reply({ progress }));
  reply({ outcome }, () => process.disconnect());
});
