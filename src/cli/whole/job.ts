import type { Call } from '../arguments/parse.ts';
import type { Source } from '../files/sources.ts';
import type { Host } from '../host.ts';
import type { Message } from '../report/message.ts';
import type { Progress } from '../report/progress-bar.ts';

export interface Loaded extends Source {
  bytes: Uint8Array;
}

/** Work on whole documents. It is plain data, as is its outcome, since large work is done in another process. */
export interface Job extends Pick<Host, 'cwd' | 'env'> {
  call: Call;
  inputs: Loaded[];
}

export interface ChangeRow {
  path: string;
  kind: string;
  message: string;
  /** Each side as its own language spells it, cut short. */
  before?: string;
  after?: string;
}

export interface Outcome {
  messages: Message[];
  /** What `convert` or `link` prints. Absent after an error. */
  text?: string;
  /** What `diff` found. Absent after an error. */
  changes?: ChangeRow[];
}

export type OnProgress = (progress: Progress) => void;
export type Task = (job: Job, onProgress: OnProgress) => Outcome | Promise<Outcome>;
