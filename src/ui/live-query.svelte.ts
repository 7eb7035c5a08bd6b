import { untrack } from 'svelte';
import type { RemoteCodec } from '../workspace/connection.ts';
import type { Playground } from '../workspace/playground.svelte.ts';

export type Ask<T> = (api: RemoteCodec) => Promise<T>;

/** Asks once from inside an effect. Return the result from that effect, and a late answer is dropped. */
export function askInEffect<T>(
  playground: Playground,
  ask: Ask<T | undefined> | undefined,
  use: (answer: T | undefined) => void,
): () => void {
  let wanted = true;
  if (!ask) use(undefined);
  else void untrack(() => playground.codec.query(ask)).then((answer) => wanted && use(answer));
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
