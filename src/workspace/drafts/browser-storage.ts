import { isText } from '../../codec/value/options.ts';
import { createStore, delMany, getMany, keys, setMany } from 'idb-keyval';
import { RESCUED_DRAFT_LENGTH } from '../limits.ts';
import { isObject } from '../stored/storable.ts';
import { parseJson, toJson } from '../stored/stored-json.ts';
import type { Draft, DraftDatabase, DraftStorage, DraftSummary, RescueShelf, TabClaims } from './storage.ts';

// Browsers keep drafts under these names, so they never change.
const DATABASE = 'roundtrip-drafts';
const SUMMARY = 'summary:';
const DOCUMENT = 'document:';
const RESCUED = 'roundtrip:rescued:';
const TAB_DRAFT = 'roundtrip:draft';
const LOCK = 'roundtrip:draft:';

function isSummary(value: unknown): value is DraftSummary {
  return (
    isObject(value) &&
    [value.id, value.name, value.preview].every(isText) &&
    [value.editedAt, value.size].every(Number.isFinite)
  );
}

function isDraft(value: unknown): value is Draft {
  return isObject(value) && isSummary(value.summary) && isObject(value.stored);
}

/** Where storage is blocked, even naming `localStorage` throws. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Summaries are kept apart from documents, so that listing the drafts reads none of them. */
function indexedDatabase(): DraftDatabase {
  const store = createStore(DATABASE, 'drafts');
  return {
    async list() {
      const summaryKeys = (await keys(store)).filter((key) => isText(key) && key.startsWith(SUMMARY));
      return (await getMany<unknown>(summaryKeys, store)).filter(isSummary);
    },
    async load(id) {
      const [summary, stored] = await getMany<unknown>([SUMMARY + id, DOCUMENT + id], store);
      const draft = { summary, stored };
      return isDraft(draft) ? draft : undefined;
    },
    async save({ summary, stored }) {
      await setMany(
        [
          [DOCUMENT + summary.id, stored],
          [SUMMARY + summary.id, summary],
        ],
        store,
      );
    },
    async remove(ids) {
      await delMany(
        ids.flatMap((id) => [SUMMARY + id, DOCUMENT + id]),
        store,
      );
    },
  };
}

const localShelf: RescueShelf = {
  all: () =>
    attempt(() =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(RESCUED))
        .map((key) => parseJson(localStorage.getItem(key) ?? ''))
        .filter(isDraft),
    ) ?? [],
  put: ({ summary, stored }) =>
    summary.size <= RESCUED_DRAFT_LENGTH &&
    (attempt(() => {
      localStorage.setItem(RESCUED + summary.id, toJson({ summary, stored }));
      return true;
    }) ??
      false),
  remove: (id) => attempt(() => localStorage.removeItem(RESCUED + id)),
};

/** The browser frees a lock when its tab closes or crashes. Pages served without TLS have no locks. */
class LockClaims implements TabClaims {
  #release: (() => void) | undefined;
  #gone: Promise<unknown> = Promise.resolve();

  get remembered(): string | undefined {
    return attempt(() => sessionStorage.getItem(TAB_DRAFT)) ?? undefined;
  }

  set remembered(id: string | undefined) {
    attempt(() => (id ? sessionStorage.setItem(TAB_DRAFT, id) : sessionStorage.removeItem(TAB_DRAFT)));
  }

  claim(id: string): Promise<boolean> {
    this.release();
    const released = new Promise<void>((release) => (this.#release = release));
    return new Promise((answer) => {
      const hold = (lock: Lock | null): Promise<void> | undefined => {
        answer(lock !== null);
        return lock ? released : undefined;
      };
      // After the last lock has really gone, since it may be this very one.
      this.#gone = this.#gone
        .then(() => navigator.locks.request(LOCK + id, { ifAvailable: true }, hold))
        .catch(() => answer(false));
    });
  }

  release(): void {
    this.#release?.();
  }

  async claimed(): Promise<string[]> {
    try {
      const { held = [] } = await navigator.locks.query();
      return held.flatMap(({ name }) => (name?.startsWith(LOCK) ? [name.slice(LOCK.length)] : []));
    } catch {
      return [];
    }
  }
}

export function browserStorage(): DraftStorage {
  return { database: indexedDatabase(), shelf: localShelf, tabs: new LockClaims() };
}
