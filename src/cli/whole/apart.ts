import { spawn } from 'node:child_process';
import { getHeapStatistics } from 'node:v8';
import { MEGABYTE } from '../../codec/value/limits.ts';
import { grouped } from '../../codec/value/strings.ts';
import { Failure } from '../failures.ts';
import type { Host } from '../host.ts';
import type { Progress } from '../report/progress-bar.ts';
import { onFatalSignal } from '../signals.ts';
import type { Job, OnProgress, Outcome } from './job.ts';

export type Reply = { progress: Progress } | { outcome: Outcome };

function outOfMemory(whyWhole: string | undefined): Failure {
  const megabytes = Math.round(getHeapStatistics().heap_size_limit / MEGABYTE);
  return new Failure(
    'limit',
    `${whyWhole ? `${whyWhole} ` : ''}Held whole, this document is past the memory limit: Node’s heap of ${grouped(megabytes)} MB. Split it, or raise the limit with NODE_OPTIONS=--max-old-space-size=${megabytes * 2}.`,
  );
}

/**
 * Does a job in another process. V8 aborts a process whose heap is full, worker threads and all, so only a parent
 * can name that limit. This process also stays free to draw the progress bar and to answer Ctrl-C.
 */
export function performApart(
  job: Job,
  host: Host,
  onProgress: OnProgress,
  whyWhole?: string,
): Promise<Outcome> {
  const child = spawn(process.execPath, host.childArguments, {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  const callOff = onFatalSignal(() => child.kill());
  let outcome: Outcome | undefined;
  let lastWords = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (lastWords += text));
  child.on('message', (reply: Reply) =>
    'progress' in reply ? onProgress(reply.progress) : (outcome = reply.outcome),
  );
  // A child that dies before it has the whole job is told of when it closes.
  child.send(job, () => undefined);
  return new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (_, signal) => {
      if (outcome) resolve(outcome);
      else if (/out of memory|invalid (?:size|table size|array length)/i.test(lastWords))
        reject(outOfMemory(whyWhole));
      else if (signal === 'SIGKILL')
        reject(
          new Failure('limit', 'The system ended the work on this document, most likely for lack of memory.'),
        );
      else reject(new Error(`The process that held the document failed. ${lastWords}`));
    });
  }).finally(callOff);
}
