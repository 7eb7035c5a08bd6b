import { untrack } from 'svelte';
import type { RemoteCodec } from '../workspace/connection.ts';
import type { Playground } from '../workspace/playground.svelte.ts';
import { nextPaint } from './paints.ts';

export type Ask<T> = (api: RemoteCodec) => Promise<T>;

const paints = new WeakMap<object, Promise<void>>();

/** Settles once the panes have drawn the latest report, which the eye needs before any answer about it. */
export function afterPaint({ report }: Playground): Promise<void> | undefined {
  if (report && !paints.has(report)) paints.set(report, nextPaint());
  return report && paints.get(report);
}

/** Asks once from inside an effect. Return the result from that effect, and a late answer is dropped. */
export function askInEffect<T>(
  playground: Playground,
  ask: Ask<T | undefined> | undefined,
  use: (answer: T | undefined) => void,
): () => void {
  let wanted = true;
  const run = async (asked: Ask<T | undefined>): Promise<void> => {
    await afterPaint(playground);
    const answer = wanted ? await playground.codec.query(asked) : undefined;
    if (wanted) use(answer);
  };
  if (ask) void untrack(() => run(ask));
  else use(undefined);
  return () => (wanted = false);
}

/**
 * Asks the worker again after each report, and whenever what `question` reads changes. The last answer stays
 * until the next one comes, and a late one is dropped. Call it while a component is being set up.
 */
export function liveQuery<T>(
  playground: Playground,
  question: () => Ask<T> | undefined,
): { readonly current: T | undefined } {
  let current = $state.raw<T>();
  $effect(() => askInEffect(playground, playground.report && question(), (answer) => (current = answer)));
  return {
    get current() {
      return current;
    },
  };
}
