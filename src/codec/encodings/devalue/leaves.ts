import { NUMERIC_DTYPES, TYPED_ARRAYS } from '../../value/arrays.ts';
import { make } from '../../value/build.ts';
import { jsBytes, jsDate, jsRegExp, jsTypedArray } from '../../value/javascript.ts';
import type { NumericCells, Value } from '../../value/model.ts';
import { expectBase64, expectInteger, expectParsed, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { readBigInt, readDate, readUrl } from '../javascript/scalars.ts';
import { halfOfBits, makeArray } from '../numpy/memory-layout.ts';

/** Reads an entry that is one of the `LEAF_TAGS` followed by its strings. */
export function readLeaf(tag: string, [first, second]: (Value | undefined)[]): Value {
  const text = expectString(first);
  switch (tag) {
    case 'Date':
      return text === '' ? jsDate(NaN) : readDate(first);
    case 'BigInt':
      return readBigInt(first as Value);
    case 'ArrayBuffer':
      return jsBytes(tag, expectBase64(first, 'Error'));
    case 'URL':
      return readUrl(first);
    case 'RegExp':
      return second
        ? expectParsed(second, 'flags such as "gi"', (flags) => jsRegExp(text, flags), 'SyntaxError')
        : (jsRegExp(text, '') as Value);
    default:
      return make('builtin', { name: tag, text });
  }
}

type ViewClass = new (buffer: ArrayBufferLike, offset?: number, length?: number) => NumericCells;

/** `range` is empty, or an offset in bytes and a length in cells. */
export function readView(
  tag: string,
  buffer: ArrayBufferLike,
  range: Value[],
  entry: Value,
  reader: Reader,
): Value {
  const dtype = TYPED_ARRAYS.get(tag)?.dtype ?? (tag === 'DataView' ? 'uint8' : 'uint16');
  const Cells = NUMERIC_DTYPES.get(dtype)?.Cells as unknown as ViewClass;
  const [offset, length] = range.map((number) => expectInteger(number));
  let cells: NumericCells;
  try {
    cells = new Cells(buffer, offset, length);
  } catch {
    throw new Malformed(`a buffer of ${buffer.byteLength} bytes does not hold these cells`, 'RangeError');
  }
  if (tag === 'DataView') return jsBytes(tag, cells as Uint8Array);
  if (tag !== 'Float16Array') return jsTypedArray(tag, cells);
  const message = 'This Float16Array opens as an array of float16, which is written as an ordinary array.';
  reader.warn(entry, 'type-approximated', message);
  return makeArray('float16', [cells.length], Float32Array.from(cells as Uint16Array, halfOfBits));
}
