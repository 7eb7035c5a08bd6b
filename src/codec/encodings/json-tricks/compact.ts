import { cellCount } from '../../value/arrays.ts';
import { toBase64 } from '../../value/bytes.ts';
import { parseDtype } from '../../value/dtype.ts';
import { LatePart } from '../../value/late-parts.ts';
import type { ArrayValue } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import { librarySettings } from '../engine/library-options.ts';
import type { Shape } from '../engine/shapes.ts';
import { Budget } from '../numpy/budget.ts';
import { bytesOfArray, isColumnMajor } from '../numpy/memory-layout.ts';
import { TRICKS_ARGUMENTS } from './arguments.ts';

/** fflate's deflate is valid, but only a port of zlib chooses the same matches as Python's. */
export const zlibPort = new LatePart('compact arrays', async () => {
  const { gzip } = await import('pako');
  return { gzip };
});

const [SYSTEM_AT, UNKNOWN_SYSTEM] = [9, 255];

const budgets = new WeakMap<Writing, Budget>();

/** A number is the size from which an array is stored so. */
export function isCompact(array: ArrayValue, { options }: Writing): boolean {
  const { ndarray_compact: setting } = librarySettings(TRICKS_ARGUMENTS, options);
  return typeof setting === 'number' ? cellCount(array.shape, array) >= setting : setting;
}

export function writeCompact(array: ArrayValue, writing: Writing): Shape {
  const dtype = parseDtype(array.dtype);
  if (isColumnMajor(array))
    return writing.refuse(array, 'AssertionError', 'it has no compact form for Fortran order');
  if (!dtype || dtype.family === 'object') return writing.unknown(array, 'the bytes of its cells in memory');
  if (dtype.family === 'datetime' || dtype.family === 'timedelta')
    return writing.refuse(array, 'ValueError', `numpy gives no buffer for the dtype ${array.dtype}`);
  const budget = budgets.get(writing) ?? new Budget();
  budgets.set(writing, budget);
  const data = bytesOfArray(array, dtype, budget);
  const zipped = zlibPort.get().gzip(data, { level: 9, legacyHash: true });
  zipped[SYSTEM_AT] = UNKNOWN_SYSTEM;
  const pays = zipped.length < 0.9 * data.length && zipped.length < data.length - 8;
  return pays ? `b64.gz:${toBase64(zipped)}` : `b64:${toBase64(data)}`;
}
