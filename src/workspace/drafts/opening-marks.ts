import type { OpeningMarks } from './storage.ts';
import { unlessBlocked } from './unless-blocked.ts';

const MARK = 'roundtrip:opening:';
/** How long a tab that is still opening a draft gets to show that it is alive. */
const ANSWER_MS = 1000;

/** A mark in `localStorage` outlives a crash. A tab that is merely slow answers for its own. */
export function openingMarks(): OpeningMarks {
  const own = new Set<string>();
  const channel = unlessBlocked(() => new BroadcastChannel(MARK));
  channel?.addEventListener(
    'message',
    ({ data }) => own.has(data.asks) && channel.postMessage({ has: data.asks }),
  );
  const isMarked = (id: string): boolean => Boolean(unlessBlocked(() => localStorage.getItem(MARK + id)));
  return {
    isAbandoned: (id) =>
      new Promise((answer) => {
        if (own.has(id) || !isMarked(id)) return answer(false);
        channel?.addEventListener('message', ({ data }) => data.has === id && answer(false));
        channel?.postMessage({ asks: id });
        setTimeout(() => answer(isMarked(id)), ANSWER_MS);
      }),
    set(id, isOpening) {
      if (isOpening) own.add(id);
      else own.delete(id);
      unlessBlocked(() =>
        isOpening ? localStorage.setItem(MARK + id, '1') : localStorage.removeItem(MARK + id),
      );
    },
  };
}
