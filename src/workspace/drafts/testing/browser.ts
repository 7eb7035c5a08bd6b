import type { Draft, DraftStorage } from '../storage.ts';

/** The storage that a browser's tabs share. */
export class FakeBrowser {
  readonly saved = new Map<string, Draft>();
  readonly shelved = new Map<string, Draft>();
  readonly opening = new Set<string>();
  readonly locks = new Set<string>();
  /** What the database throws. */
  failure: Error | undefined;
  shelfWorks = true;

  tab(remembered?: string): DraftStorage {
    const { saved, shelved, locks } = this;
    let held: string | undefined;
    const attempt = async <T>(action: () => T) => (this.failure ? Promise.reject(this.failure) : action());
    const release = () => {
      if (held) locks.delete(held);
      held = undefined;
    };
    return {
      database: {
        list: () => attempt(() => [...saved.values()].map(({ summary }) => summary)),
        load: (id) => attempt(() => saved.get(id)),
        save: (draft) => attempt(() => void saved.set(draft.summary.id, structuredClone(draft))),
        remove: (ids) => attempt(() => ids.forEach((id) => saved.delete(id))),
      },
      shelf: {
        all: () => [...shelved.values()],
        put: (draft) => this.shelfWorks && Boolean(shelved.set(draft.summary.id, draft)),
        remove: (id) => void shelved.delete(id),
      },
      opening: {
        isAbandoned: async (id) => this.opening.has(id),
        set: (id, isOpening) => void (isOpening ? this.opening.add(id) : this.opening.delete(id)),
      },
      tabs: {
        remembered,
        async claim(id) {
          release();
          if (locks.has(id)) return false;
          locks.add((held = id));
          return true;
        },
        release,
        claimed: async () => [...locks],
      },
    };
  }
}
