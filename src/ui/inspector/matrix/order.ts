import type { MatrixRow } from '../../../../worker/inspector/protocol.ts';
import type { Catalog } from '../../../../worker/protocol.ts';
import type { Recommendation } from '../../../codec/advice/advise.ts';
import type { EncodingId } from '../../../codec/value/ids.ts';

export type Order = 'verdict' | 'name';
export type Listed = Catalog['encodings'][number];
export type Rows = Partial<Record<EncodingId, MatrixRow>>;

export const LANGUAGE_NAMES = { python: 'Python', javascript: 'JavaScript' } as const;

const BEST_FIRST = ['lossless', 'changed', 'unknown', 'unreadable', 'refused', undefined];

function rankOf(row: MatrixRow | undefined): number {
  return BEST_FIRST.indexOf(row?.doubt?.cause === 'unknown' ? 'unknown' : row?.verdict);
}

/** A row that is still being worked out goes last. Equal verdicts keep the menu's order. */
export function inOrder(encodings: Listed[], rows: Rows, order: Order): Listed[] {
  return encodings.toSorted((left, right) => {
    if (order === 'name') return left.label.localeCompare(right.label, 'en');
    const [first, second] = [rows[left.id], rows[right.id]];
    return rankOf(first) - rankOf(second) || (first?.changeCount ?? 0) - (second?.changeCount ?? 0);
  });
}

export function metFirst(recommendations: Recommendation[]): Recommendation[] {
  return recommendations.toSorted(
    (left, right) => Number(right.status === 'met') - Number(left.status === 'met'),
  );
}
