import { EDITABLE_LENGTH } from '../../../worker/limits.ts';
import { toHex } from '../../codec/value/bytes.ts';
import { typedTexts, type PlaygroundDocument } from '../document.ts';
import { restore, store, type Restored } from '../stored/stored-document.ts';
import type { Draft, DraftStorage, DraftSummary } from './storage.ts';
import { summarise, surplus } from './summary.ts';

export type DraftTrouble = 'blocked' | 'full' | 'too-large';

export interface ListedDraft extends DraftSummary {
  openIn?: 'this tab' | 'another tab';
}

export interface LoadedDraft extends Restored {
  /** Call it once the document is shown, to send later edits to this draft if no other tab has it. */
  carryOn(): Promise<void>;
}

const SAVE_DELAY_MS = 300;
/** Storing a large document blocks the page for a moment, so it waits for a pause in the typing. */
const LARGE_SIZE = 1024 * 1024;
const LARGE_PAUSE_MS = 2000;

/**
 * Keeps the user's work. A tab writes only to a draft that it made or holds the claim on; otherwise its first
 * edit starts a new one. What cannot be stored stays in memory, and is listed all the same.
 */
export class Drafts {
  readonly #storage: DraftStorage;
  readonly #onTrouble: (trouble: DraftTrouble | undefined) => void;
  readonly #unsaved = new Map<string, Draft>();
  #current: string | undefined;
  #opening: string | undefined;
  /** Counts documents and edits, so that a claim granted late is known to be out of date. */
  #changes = 0;
  #tooLarge: PlaygroundDocument | undefined;
  #failure: DraftTrouble | undefined;
  #needsPruning = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();

  constructor(storage: DraftStorage, onTrouble: (trouble: DraftTrouble | undefined) => void) {
    this.#storage = storage;
    this.#onTrouble = onTrouble;
  }

  /** Notes an edit. It costs the same whatever the document's size. */
  record(document: PlaygroundDocument): void {
    this.#changes++;
    const summary = summarise(this.#current ?? toHex(crypto.getRandomValues(new Uint8Array(8))), document);
    this.#tooLarge = summary.size > EDITABLE_LENGTH ? document : undefined;
    this.#report();
    if (this.#tooLarge) return;
    if (!this.#current) {
      this.#current = this.#storage.tabs.remembered = summary.id;
      this.#needsPruning = true;
      void this.#storage.tabs.claim(summary.id);
    }
    this.#unsaved.set(summary.id, { summary, stored: store(document) });
    if (summary.size > LARGE_SIZE) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.save(), LARGE_PAUSE_MS);
    } else this.#timer ??= setTimeout(() => void this.save(), SAVE_DELAY_MS);
  }

  /** The open document, if it is too large for a draft. */
  get tooLarge(): PlaygroundDocument | undefined {
    return this.#tooLarge;
  }

  /** Another document is being opened: the draft stays as it is, and the next edit starts a new one. */
  leave(): void {
    this.#changes++;
    this.#current = this.#tooLarge = undefined;
    this.#storage.tabs.release();
    this.#report();
  }

  /** Writes what is waiting. It never rejects. */
  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#writing = this.#writing.then(() => this.#write()));
  }

  /** For a page that may be about to go, with no time to wait. False when typed text would go with it. */
  rescue(): boolean {
    const shelved = [...this.#unsaved.values()].map((draft) => this.#storage.shelf.put(draft));
    void this.save();
    return shelved.every(Boolean) && !(this.#tooLarge && typedTexts(this.#tooLarge).length > 0);
  }

  /** Finds out whether storage works, and moves into the database what closed tabs left on the shelf. */
  async start(): Promise<void> {
    const { database, shelf, tabs } = this.#storage;
    await database.list().catch((error: unknown) => this.#fail(error));
    const claimed = await tabs.claimed();
    for (const { id } of shelf.all().map(({ summary }) => summary)) {
      const draft = claimed.includes(id) ? undefined : await this.#newest(id);
      if (draft && !this.#unsaved.has(id)) this.#unsaved.set(id, draft);
    }
    await this.save();
  }

  /**
   * This tab's own draft, else the latest. A new visit edits a copy, so it overwrites no earlier one. A draft
   * whose last opening never finished may be what crashed the page, so it is only named.
   */
  async resume(): Promise<{ draft?: LoadedDraft; withheld?: DraftSummary }> {
    const summaries = await this.#summaries();
    const own = summaries.find(({ id }) => id === this.#storage.tabs.remembered);
    const wanted = own ?? summaries.at(0);
    if (!wanted) return {};
    if (await this.#storage.opening.isAbandoned(wanted.id)) return { withheld: wanted };
    const draft = await this.open(wanted.id);
    return { draft: own || !draft ? draft : { ...draft, carryOn: () => Promise.resolve() } };
  }

  /** Loads a draft in order to show it. Call `finishOpening` once the page has come through that. */
  open(id: string): Promise<LoadedDraft | undefined> {
    this.finishOpening();
    this.#storage.opening.set((this.#opening = id), true);
    return this.load(id);
  }

  finishOpening(): void {
    if (this.#opening) this.#storage.opening.set(this.#opening, false);
    this.#opening = undefined;
  }

  async load(id: string): Promise<LoadedDraft | undefined> {
    const draft = await this.#newest(id);
    if (!draft) return undefined;
    const restored = restore(draft.stored, 'draft');
    const { tabs } = this.#storage;
    const carryOn = async (): Promise<void> => {
      tabs.remembered = id;
      const changes = this.#changes;
      // Writing over a draft that was only partly understood would lose the rest.
      if (restored.warnings.length === 0 && (await tabs.claim(id)) && changes === this.#changes)
        this.#current = id;
    };
    return { ...restored, carryOn };
  }

  /** Newest first, without blank ones. */
  async list(): Promise<ListedDraft[]> {
    const [summaries, claimed] = await Promise.all([this.#summaries(), this.#storage.tabs.claimed()]);
    return summaries
      .filter(({ size }) => size > 0)
      .map((summary) => {
        if (summary.id === this.#current) return { ...summary, openIn: 'this tab' };
        return claimed.includes(summary.id) ? { ...summary, openIn: 'another tab' } : summary;
      });
  }

  /** Deletes these drafts, or all, except any that another tab is working on. */
  async remove(ids?: string[]): Promise<void> {
    await this.#writing;
    await this.#delete(ids ?? (await this.#summaries()).map(({ id }) => id));
    // There may now be room for what did not fit.
    await this.save();
  }

  async #delete(ids: string[]): Promise<void> {
    const { database, shelf, tabs, opening } = this.#storage;
    const claimed = await tabs.claimed();
    const free = ids.filter((id) => id === this.#current || !claimed.includes(id));
    for (const id of free) {
      this.#unsaved.delete(id);
      shelf.remove(id);
      opening.set(id, false);
    }
    await database.remove(free).catch((error: unknown) => this.#fail(error));
  }

  async #write(): Promise<void> {
    for (const [id, draft] of [...this.#unsaved]) {
      try {
        await this.#storage.database.save(draft);
      } catch (error) {
        this.#fail(error);
        continue;
      }
      if (this.#unsaved.get(id) !== draft) continue;
      this.#unsaved.delete(id);
      this.#storage.shelf.remove(id);
      if (this.#unsaved.size === 0) this.#failure = undefined;
    }
    this.#report();
    if (!this.#needsPruning || this.#failure) return;
    this.#needsPruning = false;
    await this.#delete(surplus(await this.#summaries()).filter((id) => id !== this.#current));
  }

  async #summaries(): Promise<DraftSummary[]> {
    const saved = await this.#storage.database.list().catch(() => []);
    const waiting = [...this.#storage.shelf.all(), ...this.#unsaved.values()].map(({ summary }) => summary);
    const oldestFirst = [...saved, ...waiting].sort((a, b) => a.editedAt - b.editedAt);
    const byId = new Map(oldestFirst.map((summary) => [summary.id, summary]));
    return [...byId.values()].sort((a, b) => b.editedAt - a.editedAt);
  }

  async #newest(id: string): Promise<Draft | undefined> {
    // Looked up first, since a write that ends while the database is read takes both away.
    const waiting = [
      this.#storage.shelf.all().find(({ summary }) => summary.id === id),
      this.#unsaved.get(id),
    ];
    const saved = await this.#storage.database.load(id).catch(() => undefined);
    return [saved, ...waiting]
      .filter((draft) => draft !== undefined)
      .sort((a, b) => a.summary.editedAt - b.summary.editedAt)
      .at(-1);
  }

  #fail(error: unknown): void {
    this.#failure = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    this.#report();
  }

  #report(): void {
    this.#onTrouble(this.#tooLarge ? 'too-large' : this.#failure);
  }
}
