import { expect, test } from 'vitest';
import { diff, dumps, loads, read, roundtrip, RoundtripError, write } from './index.ts';

const { value } = read('{"a": [1.25]}');
const failsWith = (code) => ({ problems: [{ severity: 'error', code, line: 1, column: 1 }] });

function thrownBy(call) {
  try {
    return call();
  } catch (error) {
    expect(error).toBeInstanceOf(RoundtripError);
    return error;
  }
}

test.each([[undefined], [null], [5], ['text'], [{ kind: 'list' }], [[1]], [read('1')]])(
  '%j is not taken for a value',
  (given) => {
    expect(write(given, 'json')).toEqual({ problems: [expect.objectContaining({ code: 'bad-input' })] });
    expect(roundtrip(given, 'json')).toMatchObject({ verdict: 'refused', ...failsWith('bad-input') });
    for (const changes of [diff(given, value), diff(value, given), diff(given, given)])
      expect(changes).toMatchObject([{ path: '$', message: expect.stringContaining('what read gives') }]);
  },
);

test.each([[undefined], [null], [{}], [new ArrayBuffer(1)], [new DataView(new ArrayBuffer(1))]])(
  '%o is not taken for text',
  (given) => {
    expect(read(given)).toMatchObject(failsWith('bad-input'));
    expect(thrownBy(() => loads(given))).toMatchObject(failsWith('bad-input'));
  },
);

test.each([
  [null],
  [{ indent: -1 }],
  [{ indent: 1.5 }],
  [{ indent: Infinity }],
  [{ indent: 'xx' }],
  [{ indent: '\u00a0' }],
  [{ indent: null }],
  [{ floatPrecision: -1 }],
  [{ floatPrecision: NaN }],
  [{ sortKeys: 'no' }],
])('nothing is written with the options %o', (options) => {
  expect(write(value, 'json', options)).toEqual({
    problems: [expect.objectContaining({ code: 'bad-option' })],
  });
  expect(roundtrip(value, 'json', options)).toMatchObject(failsWith('bad-option'));
  expect(thrownBy(() => dumps(1, options))).toMatchObject(failsWith('bad-option'));
});

test.each([[null], [{ mode: 'fast' }], [{ types: {} }], [{ types: [null] }], [{ types: [{ class: Date }] }]])(
  'dumps and loads refuse the options %o',
  (options) => {
    expect(thrownBy(() => dumps(1, options))).toMatchObject(failsWith('bad-option'));
    expect(thrownBy(() => loads('1', options))).toMatchObject(failsWith('bad-option'));
  },
);

test.each([[null], [{ customTypes: [{}] }], [{ unwrapStrings: 5 }], [{ charset: 5 }], [{ files: { a: 1 } }]])(
  'nothing is read with the options %o',
  (options) => {
    expect(read('1', options)).toMatchObject(failsWith('bad-option'));
  },
);
