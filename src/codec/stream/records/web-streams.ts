import { failure } from '../../native/error.ts';
import { describeArgument } from '../../value/arguments.ts';

declare global {
  /** Merges with the DOM's or Node's own, and lets a program that has the types of neither compile against ours. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
  interface ReadableStream<R> {}
}

/** A web stream, a Node stream, a generator or an array. */
export type Supply<T> = ReadableStream<T> | AsyncIterable<T> | Iterable<T>;

interface Tap<T> {
  next(): IteratorResult<T> | Promise<IteratorResult<T>>;
  stop(reason: unknown): unknown;
}

function tapOf<T>(supply: Supply<T>): Tap<T> {
  // A string and a Uint8Array are iterable too, but are one chunk or one record.
  if (typeof supply === 'object' && supply !== null && !ArrayBuffer.isView(supply)) {
    if ('getReader' in supply) {
      const reader = supply.getReader();
      return {
        next: () => reader.read() as Promise<IteratorResult<T>>,
        stop: (reason) => reader.cancel(reason),
      };
    }
    const iterator =
      Symbol.asyncIterator in supply ? supply[Symbol.asyncIterator]() : supply[Symbol.iterator]?.();
    if (iterator) return { next: () => iterator.next(), stop: () => iterator.return?.() };
  }
  throw failure(
    'bad-input',
    `Expected a ReadableStream or an iterable, but found ${describeArgument(supply)}.`,
  );
}

/**
 * What `produce` makes of a supply, as a stream. Nothing is taken from the supply until the stream is read, and the
 * supply is stopped when the stream is cancelled or fails. `produce` gives its results a few at a time.
 */
export function streamFrom<In, Out>(
  supply: Supply<In>,
  produce: (items: AsyncIterable<In>) => AsyncIterable<Iterable<Out>>,
): ReadableStream<Out> {
  const tap = tapOf(supply);
  let isWaiting = false;
  let isStopped = false;
  const next = async (): Promise<IteratorResult<In>> => {
    isWaiting = true;
    try {
      return await tap.next();
    } finally {
      isWaiting = false;
    }
  };
  const stop = async (reason: unknown): Promise<void> => {
    isStopped = true;
    const stopping = Promise.resolve(tap.stop(reason));
    // An iterator hears of it only after its pending item, which may never come.
    if (isWaiting) stopping.catch(() => undefined);
    else await stopping;
  };
  const groups = produce({ [Symbol.asyncIterator]: () => ({ next }) })[Symbol.asyncIterator]();
  let group: Iterator<Out> | undefined;

  async function pull(controller: ReadableStreamDefaultController<Out>): Promise<void> {
    try {
      for (;;) {
        const result = group?.next();
        if (result && !result.done) return controller.enqueue(result.value);
        const step = await groups.next();
        if (isStopped) return;
        if (step.done) return controller.close();
        group = step.value[Symbol.iterator]();
      }
    } catch (error) {
      // The first failure is the one to report.
      if (!isStopped) await stop(error).catch(() => undefined);
      throw error;
    }
  }
  return new ReadableStream<Out>({ pull, cancel: stop }, { highWaterMark: 0 });
}
