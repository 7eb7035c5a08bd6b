import { untrack } from 'svelte';
import type { RemoteCodec } from '../../workspace/connection.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';

export type Ask<T> = (api: RemoteCodec) => Promise<T>;

/**
 * Asks the worker again after each report, and whenever what `question` reads changes. The last answer stays
 * until the next one comes, and a late one is dropped. Call it while a component is being set up.
 */
export function liveQuery<T>(
  playground: Playground,
  question: () => Ask<T> | undefined,
): { readonly current: T | undefined } {
  let current = $state.raw<T>();
  $effect(() => {
    const ask = playground.report && question();
    let wanted = true;
    if (!ask) current = undefined;
    else {
      void untrack(() => playground.codec.query(ask)).then((answer) => {
        if (wanted) current = answer;
      });
    }
    return () => (wanted = false);
  });
  return {
    get current() {
      return current;
    },
  };
}
