import { sizeOf, type PlaygroundDocument } from '../document.ts';
import { ALL_DRAFTS_LENGTH, MOST_DRAFTS } from '../limits.ts';
import type { DraftSummary } from './storage.ts';

const PREVIEW_LENGTH = 120;

export function summarise(id: string, document: PlaygroundDocument): DraftSummary {
  const { content, fileName = '' } = document.input;
  // Indentation collapses, so more is read than is shown.
  const start = content.slice(0, PREVIEW_LENGTH * 8);
  const text = typeof start === 'string' ? start : new TextDecoder().decode(start);
  const isBinary = typeof start !== 'string' && (text.includes('\0') || text.includes('\ufffd\ufffd'));
  return {
    id,
    editedAt: Date.now(),
    name: (document.title || fileName).slice(0, PREVIEW_LENGTH),
    preview: isBinary ? '' : text.replace(/\s+/g, ' ').trim().slice(0, PREVIEW_LENGTH),
    size: sizeOf(document),
  };
}

/** The drafts to drop from a list that has the newest first: old blank ones, and those there is no room for. */
export function surplus(summaries: DraftSummary[]): string[] {
  let count = 0;
  let total = 0;
  return summaries
    .filter(({ size }, index) => {
      if (size === 0) return index > 0;
      total += size;
      return ++count > MOST_DRAFTS || total > ALL_DRAFTS_LENGTH;
    })
    .map(({ id }) => id);
}
