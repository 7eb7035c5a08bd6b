import { toHex, toLatin1 } from '../../src/codec/value/bytes.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { shorten } from '../../src/codec/value/strings.ts';
import { DETAIL_TEXT_LENGTH } from '../limits.ts';
import { Grid } from './grid.ts';
import { outlineOf } from './outline.ts';
import type { Detail, HexRow, Rows } from './protocol.ts';
import { rowsOf } from './summary.ts';

const BYTES_PER_ROW = 16;
/** A shorter string on one line is already whole in its row. */
const SHORT_TEXT = 60;

const grids = new WeakMap<Value, Grid | undefined>();

export function gridOf(value: Value): Grid | undefined {
  if (!grids.has(value)) grids.set(value, Grid.of(value));
  return grids.get(value);
}

/** A closer look at a value, for the kinds that have one. */
export function detailOf(value: Value): Detail | undefined {
  if ('data' in value) return { kind: 'bytes', length: value.data.length };
  if (value.kind !== 'str') return outlineOf(value) ?? gridOf(value)?.detail();
  const text = value.value;
  return text.length > SHORT_TEXT || text.includes('\n')
    ? { kind: 'text', text: shorten(text, DETAIL_TEXT_LENGTH), length: text.length }
    : undefined;
}

export function hexRows(data: Uint8Array, from: number, count: number): Rows<HexRow> {
  return rowsOf(Math.ceil(data.length / BYTES_PER_ROW), from, count, (row) => {
    const bytes = data.subarray(row * BYTES_PER_ROW, (row + 1) * BYTES_PER_ROW);
    return {
      offset: (row * BYTES_PER_ROW).toString(16).padStart(6, '0'),
      hex: toHex(bytes).replace(/..(?=.)/g, '$& '),
      text: toLatin1(bytes).replace(/[^ -~]/g, '·'),
    };
  });
}
