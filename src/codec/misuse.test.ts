import { expect, onTestFinished, test, vi } from 'vitest';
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

const warnsOf = (advice) => [
  expect.objectContaining({
    severity: 'warning',
    code: 'unknown-option',
    message: expect.stringContaining(advice),
  }),
];

test.each([
  [{ sortkeys: true }, 'Did you mean sortKeys?'],
  [{ allow_nan: false }, 'Did you mean allowNan?'],
  [{ constructor: 1 }, 'The options are: indent, sortKeys'],
])('writing goes on without %o, and says so', (options, advice) => {
  expect(write(value, 'json', options)).toEqual({ text: '{"a": [1.25]}', problems: warnsOf(advice) });
  expect(roundtrip(value, 'json', options)).toMatchObject({ verdict: 'lossless', problems: warnsOf(advice) });
});

test('reading goes on without an unknown option, and says so', () => {
  expect(read('{"a": [1.25]}', { idnumbring: 'current', unset: undefined })).toMatchObject({
    value,
    problems: warnsOf('Did you mean idNumbering?'),
  });
});

test.each([
  [{ syntax: 'toml' }, 'unknown-syntax'],
  [{ encoding: 'toml' }, 'unknown-encoding'],
  [{ numbers: 'int' }, 'unknown-numbers'],
  [{ idNumbering: 'old' }, 'unknown-numbering'],
  [{ charset: 'ebcdic' }, 'unknown-charset'],
  [{ charset: 'UTF-8', platform: 'darwin', delimiters: '{}' }, undefined],
])('reading with %o gives a value, and the error %s', (options, code) => {
  expect(read('{"a": [1.25]}', options)).toMatchObject({
    value,
    ...(code ? failsWith(code) : { problems: [] }),
  });
});

test('dumps and loads warn on the console, once, and may share their options', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const shared = { mode: 'compat', indent: 0, syntax: 'json' };
  expect(loads(dumps([1], shared), shared)).toEqual([1]);
  expect(thrownBy(() => loads('[', shared)).problems).not.toContainEqual(warnsOf('')[0]);
  expect([dumps(1, { alowLoss: true }), dumps(1, { alowLoss: true }), loads('1', { type: [] })]).toEqual([
    '1',
    '1',
    1,
  ]);
  expect(warn.mock.calls.flat()).toEqual([
    'roundtrip: There is no option "alowLoss", so it is ignored. Did you mean allowLoss?',
    'roundtrip: There is no option "type", so it is ignored. Did you mean types?',
  ]);
});
