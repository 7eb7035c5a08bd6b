import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diff, read, write } from '../../index.ts';
import { fixedWith, mutated, parseWith, spansOf } from '../testing/parse.ts';
import { mongoShell } from './mongo-shell.ts';

const ID = '64f0c0ffee00aa11bb22cc33';
const UUID = '{"$binary": {"base64": "EjRWeBI0VngSNFZ4EjRWeA==", "subType": "04"}}';

const VALUES = [
  [`ObjectId('${ID}')`, `{"$oid": "${ID}"}`],
  ['ISODate("2029-10-04T08:15:30.500Z")', '{"$date": "2029-10-04T08:15:30.500Z"}'],
  ["new Date('2029-10-04T10:00:00+02:00')", '{"$date": "2029-10-04T08:00:00Z"}'],
  ['new Date(1500)', '{"$date": "1970-01-01T00:00:01.500Z"}'],
  ['[NumberLong("9007199254740993"), Long(5), NumberInt(1), Int32(2)]', '[9007199254740993, 5, 1, 2]'],
  [
    '[Double(1), 2.50, -0, .5, 0x10, -Infinity]',
    '[1.0, 2.50, -0.0, 0.5, 16, {"$numberDouble": "-Infinity"}]',
  ],
  [`[NumberDecimal("1.10"), Decimal128('2')]`, '[{"$numberDecimal": "1.10"}, {"$numberDecimal": "2"}]'],
  ['BinData(0,"SGk=")', '{"$binary": {"base64": "SGk=", "subType": "00"}}'],
  ["Binary.createFromBase64('SGk=', 128)", '{"$binary": {"base64": "SGk=", "subType": "80"}}'],
  ['Binary(Buffer.from("4869", "hex"), 0)', '{"$binary": {"base64": "SGk=", "subType": "00"}}'],
  ["new UUID('12345678-1234-5678-1234-567812345678')", UUID],
  ['Timestamp(16, 3)', '{"$timestamp": {"t": 16, "i": 3}}'],
  ['Timestamp({ t: 16, i: 3 })', '{"$timestamp": {"t": 16, "i": 3}}'],
  ['[MinKey, MaxKey()]', '[{"$minKey": 1}, {"$maxKey": 1}]'],
  ["DBRef('parts', 1, 'shop')", '{"$ref": "parts", "$id": 1, "$db": "shop"}'],
  [String.raw`/a\/[/]\d/mi`, String.raw`{"$regularExpression": {"pattern": "a/[/]\\d", "options": "im"}}`],
  ["Code('f()')", '{"$code": "f()"}'],
  ["'one\\n' +\n  `it's \"\\u{41}\"`", String.raw`"one\nit's \"A\""`],
  [
    '{ $gt: 1, 2: true, null: null, /* note */ é: 3, }',
    String.raw`{"$gt": 1, "2": true, "null": null, "\u00e9": 3}`,
  ],
];

test.each(VALUES)('reads %s', (text, json) => {
  const { value, codes } = parseWith(mongoShell, text);
  expect(codes).toEqual([]);
  expect(write(value, 'ejson-relaxed').text).toBe(json);
});

test.each([
  [`{ "_id" : ObjectId("${ID}"), "n" : 1 }`, `{"_id": {"$oid": "${ID}"}, "n": 1}`, []],
  ['{"n": NumberLong(1)}\n{"n": NumberLong(2)}', '[{"n": 1}, {"n": 2}]', []],
  [
    '> db.a.find()\n{ "n" : NumberInt(1) }\n{ "n" : 2 }\nType "it" for more\n> ',
    '[{"n": 1}, {"n": 2}]',
    ['incomplete'],
  ],
  ["Atlas a-0 [primary] shop> db.a.find({\n... n: 1 })\n[ { n: Long('1') } ]\nshop>", '[{"n": 1}]', []],
  ["[ { n: Long('1'), deep: [Object] }, ... 5 more items ]", undefined, ['incomplete', 'incomplete']],
])('is detected in %j', (text, json, codes) => {
  const { value, syntax, problems } = read(text);
  expect(syntax).toBe('mongo-shell');
  expect(problems.filter(({ severity }) => severity !== 'info').map(({ code }) => code)).toEqual(codes);
  expect(write(value!, 'ejson-relaxed').text).toBe(json);
});

test('equals the same document in Extended JSON', () => {
  const shell = read('{ at: ISODate("2029-10-04T08:15:30.500Z"), n: Long("5") }');
  const extended = read('{"at": {"$date": "2029-10-04T08:15:30.500Z"}, "n": {"$numberLong": "5"}}');
  expect(diff(shell.value!, extended.value!)).toEqual([]);
});

test.each([
  "ObjectId('12')",
  'NumberInt(2147483648)',
  'new Date()',
  "ISODate('soon')",
  'BinData(0, "?")',
  'Timestamp({})',
])('reports %s and keeps the rest', (call) => {
  const { value, codes } = parseWith(mongoShell, `[${call}, undefined]`);
  expect(codes).toEqual(['invalid-argument']);
  expect(value).toMatchObject({ items: [{ kind: 'opaque', text: call }, { kind: 'undefined' }] });
});

test.each([
  ['{ a: 1 b: [2', '{ a: 1, b: [2]}'],
  ['{ a: 1, lon', '{ a: 1} '],
])('fixes %s', (text, fixed) => {
  expect(fixedWith(mongoShell, text)).toBe(fixed);
});

test('damaged text never throws, and every span lies inside it', () => {
  fc.assert(
    fc.property(mutated(VALUES.map(([text]) => `{ a: ${text} }`)), (text) =>
      spansOf(parseWith(mongoShell, text)).every(
        ({ start, end }) => start >= 0 && start <= end && end <= text.length,
      ),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
