import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../../index.ts';
import { codesOf } from '../../read/testing/results.ts';
import type { CustomType } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { typeName } from '../../value/type-names.ts';
import { pythonValue } from '../../testing/fixtures.ts';
import { itemAt, opened, rewritten, storedIds, storedValue } from '../../testing/opening.ts';

const ID = 'json-tricks';
const PRIMITIVES = 'json-tricks-primitives';

const COMPACT = 'ndarray [[1, 2], [3, 258]] int16';
const SUMMER = 'datetime 2021-07-01 12:00:00+02:00 Europe/Paris';

/** The type, the preview, and any details that those do not show. */
const MEANINGS: Record<string, string | [string, object]> = {
  'v1.0-array': "dict {'mydata': [[0, 1, 2], [3, 4, 5]] uint8}",
  'members-reordered': 'ndarray [[0, 1], [2, 3]] uint8',
  fortran: ['ndarray [[1, 2, 3], [4, 5, 6]] int16', { fortran: true }],
  'compact-b64': COMPACT,
  'compact-big-endian': COMPACT,
  'compact-no-endian': COMPACT,
  'compact-b64-gz': `ndarray [${Array(40).fill(1.5).join(', ')}] float64`,
  'compact-bool': 'ndarray [True, False, True] bool',
  'compact-complex': 'ndarray [(1+2j)] complex64',
  'scalar-float32': [
    'list [1.5, 7]',
    {
      items: [
        { kind: 'npscalar', dtype: 'float32' },
        { kind: 'npscalar', dtype: 'uint8' },
      ],
    },
  ],
  'object-array': "ndarray [1, 'a', None] object",
  'datetime64-ns': 'ndarray [1577923200000000000] datetime64[ns]',
  'allow-nan': 'ndarray [NaN, Infinity] float64',
  'shape-mismatch': 'ndarray [1, 2, 3, 4] int8',
  'pytz-summer': SUMMER,
  'pytz-fold-first': 'datetime 2021-10-31 02:30:00+02:00 Europe/Paris',
  'pytz-fold-second': 'datetime 2021-10-31 02:30:00+01:00 Europe/Paris',
  'pytz-no-is-dst': SUMMER,
  'explicit-zeros': 'datetime 2020-01-01 00:00:00',
  instance: ["Part (name='bolt', qty=4)", { kind: 'record', module: 'shop' }],
  'instance-slots': ['Slot (row=1, col=2)', { storage: 'slots' }],
  'instance-hook': "Hooked (code='A1')",
  'instance-main': ['Local (n=1)', { module: '__main__' }],
  enum: ['Color Color.RED', { kind: 'enum', module: 'shop' }],
  dataframe:
    "DataFrame (index=['a', 'b'], columns={'qty': [1, 2], 'kg': [0.5, 1.5]}, dtypes={'qty': 'int64', 'kg': 'float64'})",
  series: "Series (name='kg', dtype='float64', index=[0, 1], data=[1.5, 2.5])",
  comments: "dict {'url': 'http://example.com/#a', 'n': 1}",
  gzip: ["dict {'s': {1, 2}}", { items: [{ kind: 'set' }] }],
};

const PRIMITIVE_MEANINGS = {
  instance: "dict {'name': 'bolt', 'qty': 4}",
  enum: "dict {'RED': 1}",
  dataframe: "dict {'index': ['a', 'b'], 'qty': [1, 2], 'kg': [0.5, 1.5]}",
};

describe('stored payloads', () => {
  const rows = [
    ...Object.entries(MEANINGS).map(([name, meaning]) => [`${ID}/read-${name}`, meaning] as const),
    ...Object.entries(PRIMITIVE_MEANINGS).map(
      ([name, meaning]) => [`${PRIMITIVES}/read-${name}`, meaning] as const,
    ),
  ];

  test('every one has a meaning', () => expect(rows.map(([id]) => id)).toEqual(storedIds(ID)));

  test.each(rows)('%s', (id, meaning) => {
    const [text, details] = typeof meaning === 'string' ? [meaning, {}] : meaning;
    const value = storedValue(id);
    expect(`${typeName(value)} ${preview(value, 400)}`).toBe(text);
    expect(value).toMatchObject(details);
  });
});

describe('reading', () => {
  test.each([
    ['{"__time__": null, "hour": 9, "tzinfo": "UTC+05:30"}', 'time 09:00:00+05:30', 'UnknownTimeZoneError'],
    ['{"__set__": [[1, [2, 3]]]}', 'set {(1, (2, 3))}', 'TypeError'],
    ['{"__ndarray__": true, "dtype": "bool", "shape": []}', 'ndarray True bool', 'AttributeError'],
    ['{"__ndarray__": "b64:BwA=", "dtype": "int16", "shape": []}', 'ndarray 7 int16', 'ValueError'],
    [
      '{"__instance_type__": ["uuid", "UUID"], "slots": {"int": 1}}',
      'UUID 00000000-0000-0000-0000-000000000001',
      'TypeError',
    ],
  ])('%s means %s, though the library raises %s', (text, meaning, exception) => {
    const { value, problems } = read(text);
    expect(`${typeName(value!)} ${preview(value!)}`).toBe(meaning);
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining(exception) }]);
  });

  test.each([
    ['{"__set__": [1], "note": 2}', 'discarded-member'],
    ['{"__datetime__": null, "year": 1, "month": 1, "day": 1, "is_dst": true}', 'zone-dropped'],
    ['{"__ndarray__": [1], "dtype": "int8", "shape": [2]}', 'shape-mismatch'],
  ])('%s warns of %s', (text, code) => expect(codesOf(read(text))).toEqual([code]));

  test.each([
    ['{"__date__": null, "year": 2020, "month": 13, "day": 1}', 'the month is 13'],
    ['{"__time__": null, "tzinfo": "PST"}', 'a zone name'],
    ['{"__fraction__": true, "numerator": 1, "denominator": 0}', 'the denominator is zero'],
    ['{"__ndarray__": [300], "dtype": "int8", "shape": [1]}', 'a cell that int8 can hold'],
    ['{"__ndarray__": [[1], [2, 3]], "dtype": "int8", "shape": [2, 1]}', 'the rows differ'],
    ['{"__ndarray__": "b64.gz:AAAA", "dtype": "int8", "shape": [1]}', 'damaged'],
    ['{"__pandas_series__": {"name": "a", "type": "int64"}, "index": [], "data": [1]}', 'the index has 0'],
    ['{"__instance_type__": ["a"]}', 'a module and a class name'],
  ])('%s is a located error, and the rest shows', (tag, message) => {
    const { value, problems } = read(`[{"__decimal__": "1.10"},\n${tag}]`);
    expect(problems).toMatchObject([
      { code: 'malformed-tag', line: 2, message: expect.stringContaining(message) },
    ]);
    expect([itemAt(value!, 0).kind, itemAt(value!, 1).kind]).toEqual(['decimal', 'dict']);
  });

  test.each([
    '{"__datetime__": "2020-01-02T00:00:00"}',
    '{"__complex__": true, "real": 1, "imag": 2}',
    '{"__enum__": {"RED": 1}}',
    '{"dtype": "int8", "shape": [1]}',
  ])('%s is ordinary data', (text) => expect(read(text).encoding).toBe('none'));

  test.each([
    '{"__instance_type__": ["shop", "Both"], "slots": {"a": 1}, "attributes": {"b": {"__set__": []}}}',
    '{"__instance_type__": [null, "Hooked"], "attributes": [1, 2]}',
    '{"__enum__": {"__enum_instance_type__": ["shop", "Color"], "name": "RED"}}',
    '{"__ndarray__": [[1, 2], [3, 4]], "dtype": "int8", "shape": [2, 2], "Corder": false}',
    `{"__ndarray__": [[1, 2.5]], "dtype": "[('a', '<i4'), ('b', '<f8')]", "shape": [1]}`,
    '{"__pandas_series__": {"name": "at", "type": "datetime64[ns]"}, "index": [0, 1], "data": [1000, 1]}',
    '{"__datetime__": null, "year": 2021, "month": 10, "day": 31, "hour": 2, "tzinfo": "Europe/Paris", "is_dst": true}',
  ])('%s is written back as it was', (text) => expect(rewritten(text, ID)).toBe(text));
});

describe('writing', () => {
  test.each([
    ["{Decimal('2'), 1.5, True, Fraction(1, 3)}", '[0.3333333333333333, true, 1.5, 2.0]'],
    ['{9007199254740993, 9007199254740992.0}', '[9007199254740992.0, 9007199254740993]'],
    ["{(2, None), (1, 'a')}", '[[1, "a"], [2, null]]'],
    ["{2, 'a', 1}", '[2, "a", 1]'],
    ["{PosixPath('a.b'), PosixPath('a/b')}", '["a/b", "a.b"]'],
  ])('the set %s is ordered as %s', (source, text) =>
    expect(write(pythonValue(source), PRIMITIVES).text).toBe(text),
  );

  test('NaN needs to be allowed, as a value and as a key', () => {
    for (const [source, text] of [
      ['[nan]', '[NaN]'],
      ['{inf: 1}', '{"Infinity": 1}'],
    ]) {
      expect(codesOf(write(pythonValue(source), ID))).toEqual(['refused']);
      expect(codesOf(write(pythonValue(source), ID, { allowNan: false }))).toEqual(['refused']);
      expect(write(pythonValue(source), ID, { allowNan: true }).text).toBe(text);
    }
  });

  test.each([
    [
      '{"__pandas_dataframe__": {"column_order": ["index"], "types": ["int64"]}, "index": [5]}',
      'in place of the index',
    ],
    ['{"__pandas_series__": {"name": null, "type": "int64"}, "index": [0], "data": [5]}', "named 'None'"],
    ['{"__complex__": [-0.0, 1.0]}', 'the sign of a zero'],
  ])('the value of %s meets a bug', (text, message) => {
    expect(write(opened(text, ID), ID).problems[0].message).toContain(message);
    expect(roundtrip(opened(text, ID), ID).verdict).toBe('changed');
  });

  test('a custom type is an instance, or its compat form', () => {
    const customTypes: CustomType[] = [
      { name: 'Point', fields: ['x', 'y'], compat: { form: 'text', template: '{x}:{y}' } },
    ];
    const value = pythonValue('Point(x=1, y=2)', { customTypes });
    const { text } = write(value, ID);
    expect(text).toBe('{"__instance_type__": [null, "Point"], "attributes": {"x": 1, "y": 2}}');
    expect(opened(text!, ID, { customTypes }).kind).toBe('custom');
    expect(roundtrip(value, ID).verdict).toBe('lossless');
    expect(write(value, PRIMITIVES).text).toBe('"1:2"');
  });
});

describe('limits', () => {
  test('a declared shape is refused before anything is built', () => {
    expect(codesOf(read('{"__ndarray__": [], "dtype": "int8", "shape": [100000, 100000, 0]}'))).toEqual([
      'limit',
    ]);
  });

  test('990 levels of instances go there and back', () => {
    const customTypes: CustomType[] = [{ name: 'Box', fields: ['x'], compat: { form: 'object' } }];
    const value = pythonValue(`${'Box(x='.repeat(990)}1${')'.repeat(990)}`, { customTypes });
    expect(roundtrip(value, ID).verdict).toBe('lossless');
  });
});
