import { describe, expect, test } from 'vitest';
import { diff, read, roundtrip, write } from '../index.ts';
import { pythonRepr } from '../syntax/python/print.ts';
import { list, make, str } from '../value/build.ts';
import type { EncodingId } from '../value/ids.ts';
import type { CustomType } from '../value/model.ts';
import type { WriteOptions } from './options.ts';
import { asOpened } from '../testing/payloads.ts';
import { pythonValue, withSeverity } from '../testing/fixtures.ts';

const plus = (name: string, payload: string) => `{"__class__":"${name}","__value__":${payload}}`;
const OID = '{"$oid": "507f1f77bcf86cd799439011"}';

describe('detection', () => {
  test.each([
    [`[${plus('set', '[1]')}]`, 'jsonplus', '__class__ and __value__'],
    ['{"a": {"#date": "2020-01-02"}}', 'jsonte', '#date'],
    ['{"a": {"#bin": "SGk="}}', 'jsonte', '#bin'],
    ['{"~#num": 1}', 'jsonte', '~#num'],
    ['[{"$builtins.set": [1]}]', 'superjson-py', '$builtins.set'],
    [`{"_id": ${OID}, "n": {"$numberInt": "1"}}`, 'ejson-canonical', '$oid'],
    ['{"at": {"$timestamp": {"t": 1, "i": 2}}}', 'ejson-canonical', '$timestamp'],
    [`{"_id": ${OID}, "n": 1}`, 'ejson-relaxed', '$oid'],
    ['[{"$date": "2020-01-02T03:04:05Z"}]', 'ejson-relaxed', '$date'],
    ['[{"$binary": "SGk=", "$type": "00"}, 1]', 'ejson-relaxed', '$binary and $type'],
  ])('%s is %s', (text, encoding, reason) => {
    const opened = read(text);
    expect(opened.encoding).toBe(encoding);
    expect(opened.steps.find(({ stage }) => stage === 'encoding')?.reason).toContain(reason);
  });

  test.each([
    '{"qty": {"$gt": 5}, "name": {"$regex": "^a", "$options": "i"}, "x": {"$type": "string"}}',
    '{"$id": "https://example.org/a", "$ref": "#/$defs/a", "items": {"$ref": "#/$defs/b"}}',
    '{"$set": {"a.b": 1}, "$currentDate": {"at": {"$type": "date"}}, "due": {"$date": "today"}}',
    '{"#text": "hello", "#comment": "x", "~": 1, "names": {"#date": "date"}, "more": {"#bin": "bin"}}',
    '{"paths": {"$.store.Book": 1}, "price": {"$symbol": "€"}, "status": {"$code": "200"}}',
    '{"__class__": "Widget", "size": 3}',
  ])('%s is ordinary data', (text) => {
    const opened = read(text);
    expect([opened.encoding, opened.trace]).toEqual(['none', []]);
  });
});

describe('reading more than the library does', () => {
  test.each<[EncodingId, string, string, string?]>([
    ['jsonplus', plus('datetime', '"Sep 6 2013 11pm"'), 'datetime.datetime(2013, 9, 6, 23, 0)'],
    ['jsonplus', plus('date', '"Friday, 6th of September 2013"'), 'datetime.date(2013, 9, 6)'],
    [
      'jsonplus',
      plus('datetime', '"20130906T233855Z"'),
      'datetime.datetime(2013, 9, 6, 23, 38, 55, tzinfo=tzutc())',
    ],
    ['jsonplus', plus('time', '"12:05 am"'), 'datetime.time(0, 5)'],
    [
      'jsonplus',
      plus('time', '"01:02:03+00:09:21"'),
      'datetime.time(1, 2, 3, tzinfo=tzoffset(None, 561))',
      'ParserError',
    ],
    ['jsonplus', plus('set', '[1, 1.0, "1"]'), "{1, '1'}", 'keeps only the first'],
    ['jsonplus', plus('Widget', '{"size": 3}'), 'Widget(size=3)', 'no decoder'],
    ['jsonplus', '{"__class__": "tuple", "__value__": [], "note": 1}', '()', 'drops the members'],
    [
      'jsonte',
      '{"#time": "09:30:00+02:00"}',
      'datetime.time(9, 30, tzinfo=tzoffset(None, 7200))',
      'drops it',
    ],
    ['jsonte', '{"~~a": 1, "~a": 2, "": 3}', "{'~a': 1, 'a': 2, '': 3}", 'IndexError'],
    ['jsonte', '{"#bin": "SGk"}', "bytearray(b'Hi')", 'no padding'],
    ['superjson-py', '{"$builtins.set": [[1, [2]]]}', '{(1, (2,))}', 'TypeError'],
    ['superjson-py', '{"$collections.OrderedDict": [[[1], 2]]}', 'OrderedDict([((1,), 2)])', 'TypeError'],
    ['ejson-canonical', '{"$numberDouble": "np.float64(-5.8)"}', '-5.8', 'numpy 2'],
    ['ejson-relaxed', '{"$regex": "^a", "$ne": "ab"}', "{'$regex': '^a', '$ne': 'ab'}", 'a query'],
    [
      'ejson-relaxed',
      '{"$date": "2020-01-02 03:04Z"}',
      'datetime.datetime(2020, 1, 2, 3, 4, tzinfo=datetime.timezone.utc)',
      'ValueError',
    ],
  ])('%s reads %s', (encoding, text, meaning, warning) => {
    const opened = read(text, { encoding });
    expect(pythonRepr(opened.value!)).toBe(meaning);
    expect(withSeverity('error', opened)).toEqual([]);
    const warnings = withSeverity('warning', opened).map(({ message }) => message);
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test.each<[EncodingId, string]>([
    ['jsonplus', `[${plus('Part', '["bolt",4]')},${plus('Widget', '{"size":3}')}]`],
    ['superjson-py', '[{"$shop.Part": {"name": "bolt", "qty": 4}}]'],
    ['ejson-canonical', '{"$date": {"$numberLong": "9223372036854775807"}}'],
    ['ejson-relaxed', '{"$date": {"$numberLong": "253402300800000"}}'],
  ])('%s writes %s back as it was', (encoding, text) => {
    expect(write(read(text, { encoding }).value!, encoding).text).toBe(text);
  });
});

describe('a malformed tag is an error at its fault, and the rest is read', () => {
  const good: Partial<Record<EncodingId, string>> = {
    jsonplus: plus('date', '"2020-01-02"'),
    jsonte: '{"#date": "2020-01-02"}',
    'superjson-py': '{"$datetime.date": "2020-01-02"}',
    'ejson-relaxed': '{"$date": 0}',
  };
  test.each<[EncodingId, string, string]>([
    ['jsonplus', plus('datetime', '"2020-02-30T00:00:00"'), '"2020-02-30T00:00:00"'],
    ['jsonplus', plus('tuple', '5'), '5'],
    ['jsonplus', plus('timedelta', '{"years":7}'), '7'],
    ['jsonplus', plus('Fraction', '{"numerator":1,"denominator":0}'), '0'],
    ['jsonplus', plus('UUID', '{"hex":"xyz"}'), '"xyz"'],
    ['jsonte', '{"#num": "many"}', '"many"'],
    ['jsonte', '{"#bin": "*"}', '"*"'],
    ['superjson-py', '{"$collections.OrderedDict": [[1, 2], [3]]}', '[3]'],
    ['ejson-relaxed', '{"$timestamp": {"t": 1, "i": -2}}', '-2'],
    ['ejson-relaxed', '{"$binary": {"base64": "SGk=", "subType": "zz"}}', '"zz"'],
    ['ejson-relaxed', '{"$numberDouble": "1,5"}', '"1,5"'],
  ])('%s: %s', (encoding, bad, fault) => {
    const text = `[${bad}, ${good[encoding]}]`;
    const opened = read(text, { encoding });
    expect(withSeverity('error', opened).map(({ start, end }) => text.slice(start, end))).toEqual([fault]);
    expect(opened.value).toMatchObject({
      items: [{ kind: 'dict' }, { kind: expect.stringMatching(/^date/) }],
    });
  });
});

describe('bugs and silent losses', () => {
  const odd = 'datetime.timezone(datetime.timedelta(seconds=561))';
  test.each<[EncodingId, string, string, string, string]>([
    ['jsonplus', '[{1: 0}, {True: 0}]', '[{"1":0},{"1":0}]', 'key-respelled', 'changed'],
    ['jsonplus-compat', "[Decimal('sNaN')]", '[sNaN]', 'bare-decimal', 'unreadable'],
    ['jsonte', "[{'': 1}]", '[{"": 1}]', 'empty-key', 'unreadable'],
    [
      'jsonte',
      `[datetime.datetime(2020, 1, 2, tzinfo=${odd})]`,
      '[{"#tstamp": "2020-01-02T00:00:00+00:09:21"}]',
      'offset-seconds',
      'unreadable',
    ],
    [
      'ejson-relaxed',
      `[datetime.datetime(2020, 1, 2, tzinfo=${odd})]`,
      '[{"$date": "2020-01-02T00:00:00+000921"}]',
      'offset-seconds',
      'unreadable',
    ],
    [
      'ejson-relaxed',
      "[re.compile('a', re.ASCII)]",
      '[{"$regularExpression": {"pattern": "a", "options": ""}}]',
      'flags-dropped',
      'changed',
    ],
    ['django', '[datetime.time(1, 2, 3, 500)]', '["01:02:03.000"]', 'microseconds-cut', 'changed'],
    [
      'django',
      '[datetime.datetime(2020, 1, 2, tzinfo=tzlocal())]',
      '["2020-01-02T00:00:00Z"]',
      'approximate-output',
      'changed',
    ],
    ['jsonlib', "[complex('inf')]", '[inf]', 'bare-complex', 'unreadable'],
  ])('%s on %s', (encoding, source, text, code, verdict) => {
    const value = pythonValue(source);
    const written = write(value, encoding);
    expect(written.text).toBe(text);
    expect(written.problems).toMatchObject([
      { code, severity: 'warning', path: expect.stringMatching(/^\$\[\d\]/) },
    ]);
    expect(roundtrip(value, encoding).verdict).toBe(verdict);
  });
});

describe('layout and options', () => {
  test.each<[EncodingId, string, WriteOptions, string | RegExp]>([
    [
      'jsonlib',
      "{'a/b': [Decimal('1.10'), Decimal('1E+2'), b'A', {1}]}",
      {},
      '{"a\\/b":[1.10,1E+2,[65],[1]]}',
    ],
    ['jsonlib', "{'a': []}", { indent: 1 }, '{\n "a": [\n ]\n}'],
    ['jsonlib', '{True: 1, None: 2}', { coerceKeys: true }, '{"True":1,"None":2}'],
    ['jsonlib', '{1: 2}', {}, /WriteError/],
    ['jsonlib', "'text'", {}, /WriteError.*outermost/],
    ['jsonlib', '[nan]', {}, /WriteError/],
    ['jsonlib', '[array(5)]', {}, /TypeError/],
    [
      'default-str',
      "{<DstTzInfo 'Europe/London' GMT0:00:00 STD>}",
      {},
      `"{<DstTzInfo 'Europe/London' GMT0:00:00 STD>}"`,
    ],
    ['jsonlib', 'datetime.date(2020, 1, 2)', {}, /UnknownSerializerError/],
    ['jsonlib2', "{True: 'a/é', None: [nan, 1e-07]}", {}, '{"true": "a\\/\\u00e9", "null": [NaN, 1e-07]}'],
    ['jsonlib2', "'a/b'", { escapeSlash: false }, '"a/b"'],
    ['jsonlib2', "{'a': []}", { indent: 1 }, '{\n "a": []\n}'],
    ['jsonlib2', '{1: 2}', { coerceKeys: false }, /WriteError/],
    ['jsonlib2', '[inf]', { allowNan: false }, /WriteError/],
    ['jsonlib2', "[Decimal('1')]", {}, /UnknownSerializerError/],
    ['jsonlib2', "['\\ud800']", {}, /WriteError.*surrogate/],
    ['jsonplus', '(1+2j)', { sortKeys: true }, plus('complex', '{"imag":2.0,"real":1.0}')],
    ['jsonplus-compat', "[0.125, Decimal('0.125')]", { floatPrecision: 2 }, '[0.12,0.125]'],
    ['ejson-canonical', '0.126', { floatPrecision: 2 }, '{"$numberDouble": "0.13"}'],
    ['ejson-relaxed', 'nan', { allowNan: false }, '{"$numberDouble": "NaN"}'],
    ['ejson-relaxed', 'range(10000000000)', {}, /growth limit/],
  ])('%s writes %s with %j', (encoding, source, options, expected) => {
    const { text, problems } = write(pythonValue(source), encoding, options);
    if (typeof expected === 'string') expect(text).toBe(expected);
    else expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(expected)]);
  });

  test('jsonlib reads a fraction as a Decimal', () => {
    expect(pythonRepr(roundtrip(pythonValue('[1.5, 2]'), 'jsonlib').value!)).toBe("[Decimal('1.5'), 2]");
  });

  test("JavaScript's own kinds are written as the nearest Python value", () => {
    const value = list([
      make('undefined', {}),
      make('int', { text: '9007199254740993', subtype: 'bigint' }),
      make('url', { text: 'https://example.org/' }),
      make('dict', { keys: [str('k')], items: [str('v')], subtype: 'Map' }),
    ]);
    expect(write(value, 'jsonplus').text).toBe('[null,9007199254740993,"https://example.org/",{"k":"v"}]');
  });
});

describe('custom types', () => {
  const type: CustomType = {
    name: 'Slot',
    fields: ['day', 'room'],
    compat: { form: 'text', template: '{day}#{room}' },
  };
  const customTypes = [type];
  const slot = pythonValue('[Slot(day=datetime.datetime(2020, 1, 2), room=4)]', { customTypes });

  test.each<[EncodingId, string]>([
    ['jsonplus', plus('Slot', `{"day":${plus('datetime', '"2020-01-02T00:00:00"')},"room":4}`)],
    ['jsonte', '{"#Slot": {"day": {"#tstamp": "2020-01-02T00:00:00"}, "room": 4}}'],
    ['superjson-py', '{"$__main__.Slot": {"day": {"$datetime.datetime": "2020-01-02T00:00:00"}, "room": 4}}'],
    [
      'ejson-canonical',
      '{"_type": "Slot", "day": {"$date": {"$numberLong": "1577923200000"}}, "room": {"$numberInt": "4"}}',
    ],
  ])('%s keeps one', (encoding, text) => {
    expect(write(slot, encoding).text).toBe(`[${text}]`);
    expect(roundtrip(slot, encoding).verdict).toBe('lossless');
    const opened = read(`[${text}]`, { encoding, customTypes });
    expect([opened.problems, diff(asOpened(slot, encoding), opened.value!)]).toEqual([[], []]);
  });

  test.each<EncodingId>([
    'jsonplus-compat',
    'ejson-relaxed',
    'django',
    'default-str',
    'json',
    'jsonlib',
    'jsonlib2',
  ])('%s writes its compat form', (encoding) => {
    expect(write(slot, encoding).text).toBe('["2020-01-02 00:00:00#4"]');
    expect(roundtrip(slot, encoding).verdict).toBe('changed');
  });
});
