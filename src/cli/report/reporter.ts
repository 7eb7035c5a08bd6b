import { isError } from '../../codec/value/problems.ts';
import { Failure } from '../failures.ts';
import type { Host } from '../host.ts';
import { type Message } from './message.ts';
import { ProgressBar, type Progress } from './progress-bar.ts';
import { render } from './render.ts';
import { isTerminal, paintFor } from './terminal.ts';

/** Standard error: messages, and the progress bar that makes way for them. */
export class Reporter {
  errorCount = 0;
  /** Whether to tell of errors only. */
  isQuiet = false;
  /** When set, messages are gathered here and not printed. */
  gathered: Message[] | undefined;
  readonly #host: Host;
  #bar: ProgressBar | undefined;
  #showsProgress = true;

  constructor(host: Host) {
    this.#host = host;
  }

  tell(messages: readonly Message[]): void {
    this.errorCount += messages.filter(isError).length;
    const wanted = this.isQuiet ? messages.filter(isError) : messages;
    if (this.gathered) this.gathered = this.gathered.concat(wanted);
    if (this.gathered || wanted.length === 0) return;
    this.hideProgress();
    const { stderr } = this.#host;
    const paint = paintFor(stderr, this.#host);
    stderr.write(wanted.map((message) => render(message, paint)).join(''));
  }

  /** Runs the work on one file. A `Failure` is told, and leaves the other files to be done. */
  async attempt(file: string | undefined, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.tell([{ file, severity: 'error', code: error.code, message: error.message }]);
    }
  }

  showProgress(progress: Progress): void {
    const { stderr } = this.#host;
    if (this.#showsProgress && !this.isQuiet && isTerminal(stderr, this.#host))
      (this.#bar ??= new ProgressBar(stderr)).show(progress);
  }

  hideProgress(): void {
    this.#bar?.hide();
  }

  endProgress(): void {
    this.#showsProgress = false;
    this.#bar?.stop();
  }
}
