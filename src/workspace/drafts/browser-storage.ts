import { createStore, delMany, getMany, keys, setMany } from 'idb-keyval';
import { isObject, isText } from '../../codec/value/options.ts';
import { RESCUED_DRAFT_LENGTH } from '../limits.ts';
import { parseJson, toJson } from '../stored/stored-json.ts';
import { openingMarks } from './opening-marks.ts';
import type { Draft, DraftDatabase, DraftStorage, DraftSummary, RescueShelf } from './storage.ts';
import { tabClaims } from './tab-claims.ts';
import { unlessBlocked } from './unless-blocked.ts';

// Browsers keep drafts under these names, so they never change.
const DATABASE = 'roundtrip-drafts';
const SUMMARY = 'summary:';
const DOCUMENT = 'document:';
const RESCUED = 'roundtrip:rescued:';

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
    unlessBlocked(() =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(RESCUED))
        .map((key) => parseJson(localStorage.getItem(key) ?? ''))
        .filter(isDraft),
    ) ?? [],
  put: ({ summary, stored }) =>
    summary.size <= RESCUED_DRAFT_LENGTH &&
    (unlessBlocked(() => {
      localStorage.setItem(RESCUED + summary.id, toJson({ summary, stored }));
      return true;
    }) ??
      false),
  remove: (id) => unlessBlocked(() => localStorage.removeItem(RESCUED + id)),
};

export function browserStorage(): DraftStorage {
  return { database: indexedDatabase(), shelf: localShelf, tabs: tabClaims(), opening: openingMarks() };
}
