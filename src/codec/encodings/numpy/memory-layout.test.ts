import { describe, expect, test } from 'vitest';
import { cellAt } from '../../value/arrays.ts';
import { NOWHERE } from '../../value/build.ts';
import { fromHex, toHex } from '../../value/bytes.ts';
import { parseDtype } from '../../value/dtype.ts';
import { LimitError } from '../../value/limits.ts';
import { preview } from '../../value/preview.ts';
import { Budget } from './budget.ts';
import { arrayFromBytes, bytesOfArray, type Layout } from './memory-layout.ts';

const unpack = (hex: string, dtype: string, shape: number[], rest: Partial<Layout> = {}) =>
  arrayFromBytes(fromHex(hex)!, { dtype: parseDtype(dtype)!, shape, ...rest }, new Budget(), NOWHERE);

describe('raw bytes', () => {
  test.each([
    ['f2', '003e', '1.5'],
    ['float16', '0100', '5.960464477539063e-08'],
    ['<U2', 'e900000000f60100', "'é😀'"],
    ['U3', '610000000000000000000000', "'a'"],
    ['|S3', 'ff0062', "b'\\xff\\x00b'"],
    ['M8[D]', '5747000000000000', '2020-01-02'],
    ['M8[M]', 'ffffffffffffffff', '1969-12-01'],
    ['datetime64[ms]', 'ffffffffffffffff', '1969-12-31 23:59:59.999000'],
    ['datetime64[ns]', '0100000000000000', '1'],
    ['datetime64[D]', '0000000001000000', '4294967296'],
    ['m8[s]', '0000000000000080', 'None'],
    ['timedelta64[h]', '1900000000000000', '1 day, 1:00:00'],
  ])('%s %s is %s, both ways', (dtype, hex, cell) => {
    const array = unpack(hex, dtype, [1]);
    expect(preview(cellAt(array, 0))).toBe(cell);
    expect(toHex(bytesOfArray(array, parseDtype(dtype)!, new Budget()))).toBe(hex);
  });

  test('every float16 but the NaNs keeps its bits', () => {
    const bits = Uint16Array.from({ length: 0x10000 }, (_, index) => index).filter(
      (each) => (each & 0x7fff) <= 0x7c00,
    );
    const hex = toHex(new Uint8Array(bits.buffer));
    expect(toHex(bytesOfArray(unpack(hex, 'f2', [bits.length]), parseDtype('f2')!, new Budget()))).toBe(hex);
  });

  test('each part of a big-endian complex cell is swapped alone', () => {
    expect(preview(unpack('3f80000040000000', '>c8', [1]))).toBe('[(1+2j)] complex64');
  });

  test('column order is read into rows and written back', () => {
    const array = unpack('010402050306', 'u1', [2, 3], { fortran: true });
    expect(preview(array)).toBe('[[1, 2, 3], [4, 5, 6]] uint8');
    expect(toHex(bytesOfArray(array, parseDtype('u1')!, new Budget(), true))).toBe('010402050306');
  });

  test('a view may run backwards, but not outside its base', () => {
    expect(preview(unpack('01020304', 'u1', [2], { view: { offset: 3, strides: [-2] } }))).toBe(
      '[4, 2] uint8',
    );
    expect(() => unpack('01020304', 'u1', [3], { view: { offset: 3, strides: [-2] } })).toThrow(
      expect.objectContaining({ reason: 'the view reaches outside its base array' }),
    );
  });

  test('a view that repeats one cell is held to the growth limit', () => {
    expect(() => unpack('00'.repeat(8), 'f8', [6e7], { view: { offset: 0, strides: [0] } })).toThrow(
      LimitError,
    );
  });
});
