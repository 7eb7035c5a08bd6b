import type { StoredDocument } from '../stored/stored-document.ts';

export interface DraftSummary {
  id: string;
  /** When it was last edited, in milliseconds since 1970. */
  editedAt: number;
  /** Its title or file name, if it has one. */
  name: string;
  /** The start of its text, on one line. */
  preview: string;
  size: number;
}

export interface Draft {
  summary: DraftSummary;
  stored: StoredDocument;
}

/** Roomy but asynchronous. Each call rejects when storage is blocked or full. */
export interface DraftDatabase {
  list(): Promise<DraftSummary[]>;
  load(id: string): Promise<Draft | undefined>;
  save(draft: Draft): Promise<void>;
  remove(ids: string[]): Promise<void>;
}

/** Small but synchronous, for the last keystrokes of a page that is closing. It never throws. */
export interface RescueShelf {
  all(): Draft[];
  put(draft: Draft): boolean;
  remove(id: string): void;
}

/** Which draft each tab writes to. It never throws. */
export interface TabClaims {
  /** The draft that this tab showed last. It outlives a reload, and a duplicated tab inherits it. */
  remembered: string | undefined;
  /** Gives up any other claim. False when another tab has this draft. */
  claim(id: string): Promise<boolean>;
  release(): void;
  /** The drafts that any tab has, this one included. */
  claimed(): Promise<string[]>;
}

/** The drafts that a page began to open and has not shown. It never throws. */
export interface OpeningMarks {
  /** Whether the page that began to open this draft crashed or froze. */
  isAbandoned(id: string): Promise<boolean>;
  set(id: string, isOpening: boolean): void;
}

export interface DraftStorage {
  database: DraftDatabase;
  shelf: RescueShelf;
  tabs: TabClaims;
  opening: OpeningMarks;
}
