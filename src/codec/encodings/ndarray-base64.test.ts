import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import { codesOf } from '../read/testing/results.ts';
import type { CustomType } from '../value/model.ts';
import { preview } from '../value/preview.ts';
import { pythonValue } from '../testing/fixtures.ts';
import { opened, storedIds, storedValue } from '../testing/opening.ts';

const ID = 'ndarray-base64';

const MEANINGS = Object.entries({
  float64: '[0.1, 2.5] float64',
  'uint8-2d': '[[1, 2], [3, 4]] uint8',
  int64: '[-1, 9007199254740993] int64',
  'big-endian': '[1, 258] int16',
  bool: '[True, False] bool',
  complex: '[(1+2j)] complex64',
  'zero-d': '7 int32',
}).map(([name, meaning]) => [`${ID}/read-${name}`, meaning]);

describe('base64 numpy arrays', () => {
  test('every stored payload has a meaning', () => expect(MEANINGS.map(([id]) => id)).toEqual(storedIds(ID)));

  test.each(MEANINGS)('%s is %s', (id, meaning) => {
    const value = storedValue(id);
    expect([value.kind, preview(value)]).toEqual(['ndarray', meaning]);
  });

  test('writes the bytes in row order', () => {
    expect(write(pythonValue('array([[1, 2], [3, 4]], dtype=uint8)'), ID).text).toBe(
      '{"__ndarray__": "AQIDBA==", "dtype": "uint8", "shape": [2, 2]}',
    );
  });

  test.each(['array([None], dtype=object)', 'np.int8(1)', '{1}'])('refuses %s', (source) => {
    expect(write(pythonValue(source), ID).problems[0].message).toContain('TypeError');
  });

  test.each([
    ['"AQI=", "dtype": "uint8", "shape": [2]', ID],
    ['"b64:AQI=", "dtype": "uint8", "shape": [2]', 'json-tricks'],
    ['[1, 2], "dtype": "uint8", "shape": [2]', 'json-tricks'],
    ['"YQAAAA==", "dtype": "<U1", "shape": []', ID],
    ['"a", "dtype": "<U1", "shape": []', 'json-tricks'],
    ['"AQI="', 'none'],
  ])('__ndarray__ with %s is detected as %s', (rest, encoding) => {
    expect(read(`{"__ndarray__": ${rest}}`).encoding).toBe(encoding);
  });

  test.each([
    ['"AQI=", "dtype": "int32", "shape": [2]', 'needs 8 bytes, but the data has 2'],
    ['"AQI=", "dtype": "wide", "shape": [2]', 'a numpy dtype'],
    ['"b64:AQI=", "dtype": "int8", "shape": [2]', 'json_tricks'],
    ['"AQI=", "dtype": "int8", "shape": [-2]', 'a length of 0 or more'],
  ])('%s is a located error', (rest, message) => {
    expect(read(`[1,\n{"__ndarray__": ${rest}}]`, { encoding: ID }).problems).toMatchObject([
      { code: 'malformed-tag', line: 2, message: expect.stringContaining(message) },
    ]);
  });

  test.each(['"dtype": "f8", "shape": [1000000000, 1000000000, 0]', '"dtype": "U0", "shape": [60000000]'])(
    '%s is past the limit',
    (rest) => expect(codesOf(read(`{"__ndarray__": "", ${rest}}`))).toEqual(['limit']),
  );

  test('a custom type goes through the same hooks', () => {
    const customTypes: CustomType[] = [{ name: 'Point', fields: ['x'], compat: { form: 'array' } }];
    const value = pythonValue('Point(x=1)', { customTypes });
    expect(write(value, ID).text).toBe('{"__Point__": {"x": 1}}');
    expect(roundtrip(value, ID).verdict).toBe('lossless');
    expect(opened('{"__Point__": {"x": 1}}', ID).kind).toBe('dict');
  });
});
