import { list } from '../../value/build.ts';
import { MAX_DIMENSIONS } from '../../value/limits.ts';
import type { Value } from '../../value/model.ts';
import { SUMMARY_ABOVE } from '../../value/repr/arrays.ts';

const isEllipsis = (value: Value): boolean => value.kind === 'opaque' && value.name === 'ellipsis';

function filled(nested: Value, copies: number, depth: number): Value {
  if (nested.kind !== 'list' || depth > MAX_DIMENSIONS) return nested;
  const rows = nested.items.map((item) => filled(item, copies, depth + 1));
  return list(
    rows.flatMap((row, index) =>
      isEllipsis(row) && index === 3 && rows.length === 7 ? Array<Value>(copies).fill(rows[index - 1]) : row,
    ),
    nested,
  );
}

/**
 * Nested lists with each `...` replaced by enough copies of the row before it that numpy would cut them again.
 * They have the type of the real array, and print as it does.
 */
export function withGapsFilled(nested: Value): Value {
  let [size, gaps] = [1, 0];
  for (let level = nested; level.kind === 'list' && level.items.length > 0; level = level.items[0]) {
    size *= level.items.length;
    if (level.items.some(isEllipsis)) gaps++;
  }
  const growth = gaps > 0 && size <= SUMMARY_ABOVE ? ((SUMMARY_ABOVE + 1) / size) ** (1 / gaps) : 1;
  // A cut dimension shows three rows, the gap and three more.
  return filled(nested, Math.ceil(7 * growth) - 6, 0);
}
