import type { Playground } from '../workspace/playground.svelte.ts';
import { NOTICEABLE_MS } from './limits.ts';
import { afterPaint, type Ask } from './live-query.svelte.ts';

interface Task {
  label: string;
  cancel(): void;
}

/** Questions that can keep the worker busy for long. One that does is announced, and can be cancelled. */
class SlowWork {
  readonly #running = new Set<Task>();
  #noticed = $state.raw<Task[]>([]);
  /** Whether the worker is still finishing cancelled work, and has been for long enough to say so. */
  isStopping = $state(false);

  /** What the worker has been doing for long enough to say so. */
  get label(): string | undefined {
    return this.#noticed.at(0)?.label;
  }

  async run<T>(
    label: string,
    work: () => Promise<T>,
  ): Promise<{ answer: T | undefined; cancelled: boolean }> {
    const task: Task = { label, cancel: () => undefined };
    const cancellation = new Promise<{ answer: undefined; cancelled: true }>((resolve) => {
      task.cancel = () => resolve({ answer: undefined, cancelled: true });
    });
    this.#running.add(task);
    const timer = setTimeout(() => (this.#noticed = [...this.#noticed, task]), NOTICEABLE_MS);
    try {
      return await Promise.race([cancellation, work().then((answer) => ({ answer, cancelled: false }))]);
    } finally {
      clearTimeout(timer);
      this.#running.delete(task);
      this.#noticed = this.#noticed.filter((other) => other !== task);
    }
  }

  /**
   * Only the end of its worker stops a regular expression, and the document must then be read again. So the
   * worker is first given as long as that would take.
   */
  async cancel(playground: Playground): Promise<void> {
    for (const task of this.#running) task.cancel();
    const timer = setTimeout(() => (this.isStopping = true), NOTICEABLE_MS);
    const isFree = await playground.codec.comesFree();
    clearTimeout(timer);
    this.isStopping = false;
    if (!isFree && playground.activity.state === 'idle') playground.readAgain();
  }
}

export const slowWork = new SlowWork();

export interface SlowQuery<T> {
  readonly current: T | undefined;
  readonly isCancelled: boolean;
  retry(): void;
}

/**
 * Like `liveQuery`, for slow work. One question is in hand at a time, and only the newest follows it. A cancelled
 * one is not asked again until it changes or is retried.
 */
export function slowQuery<T>(
  playground: Playground,
  label: string,
  question: () => Ask<T> | undefined,
): SlowQuery<T> {
  const ask = $derived.by(question);
  let current = $state.raw<T>();
  let cancelledAsk = $state.raw<Ask<T>>();
  let inHand: Promise<void> = Promise.resolve();

  $effect(() => {
    const asked = ask;
    if (!playground.report || !asked || asked === cancelledAsk) {
      current = undefined;
      return undefined;
    }
    let wanted = true;
    const run = async (): Promise<void> => {
      await afterPaint(playground);
      if (!wanted) return;
      const { answer, cancelled } = await slowWork.run(label, () => playground.codec.query(asked));
      if (cancelled) cancelledAsk = asked;
      if (wanted || cancelled) current = answer;
    };
    inHand = inHand.then(run, run);
    return () => (wanted = false);
  });

  return {
    get current() {
      return current;
    },
    get isCancelled() {
      return ask !== undefined && ask === cancelledAsk;
    },
    retry: () => (cancelledAsk = undefined),
  };
}
