import { describe, expect, it } from 'vitest';
import { read, roundtrip, write } from '../../index.ts';
import { pythonRepr } from '../../syntax/python/print.ts';

describe('a BSON date', () => {
  it.each([
    '{"at":{"$date":"2030-01-02T10:00:00Z"}}',
    '{"at":{"$date":"2030-01-02T12:00:00+02:00"}}',
    '{"at":{"$date":{"$numberLong":"1893578400000"}}}',
    '{"at":{"$date":1893578400000}}',
    '{at: ISODate("2030-01-02T10:00:00Z")}',
    '{at: ISODate("2030-01-02T10:00:00")}',
    '{at: new Date("2030-01-02T10:00:00Z"), _id: null}',
    '{at: new Date(1893578400000)}',
  ])('stays an instant in %s', (text) => {
    expect(JSON.parse(write(read(text).value!, 'plain').text!).at).toBe('2030-01-02T10:00:00+00:00');
  });

  it('is naive only as PyMongo reads it back', () => {
    const { value } = read('{"$date":"2030-01-02T10:00:00Z"}');
    const { verdict, changes } = roundtrip(value!, 'ejson-relaxed');
    expect([verdict, pythonRepr(changes[0].after!)]).toEqual([
      'changed',
      'datetime.datetime(2030, 1, 2, 10, 0)',
    ]);
  });

  it('has no known offset when Date is given a time without a zone', () => {
    const { value, problems } = read('new Date("2030-01-02T10:00:00")', { syntax: 'mongo-shell' });
    expect([value, problems]).toMatchObject([{ zone: { kind: 'local' } }, [{ code: 'unknown-offset' }]]);
    const ids = ['ejson-relaxed', 'json-stringify', 'superjson-js', 'devalue', 'flatted'] as const;
    expect(ids.filter((id) => roundtrip(value!, id).certain)).toEqual([]);
  });
});

describe.each([
  (text: string) => read(`{"$numberDecimal":"${text}"}`),
  (text: string) => read(`Decimal128('${text}')`, { syntax: 'python' }),
  (text: string) => read(`NumberDecimal("${text}")`, { syntax: 'mongo-shell' }),
])('a Decimal128, in spelling %#', (open) => {
  // As bson.Decimal128 prints them.
  it.each([
    ['1E+6112', '1.0E+6112'],
    ['1E+6144', `1.${'0'.repeat(33)}E+6144`],
    ['0E+9999', '0E+6111'],
    ['-0E-2147483647', '-0E-6176'],
    ['10E-6177', '1E-6176'],
    [`1${'0'.repeat(40)}`, `1.${'0'.repeat(33)}E+40`],
    ['-NaN', 'NaN'],
    ['sNaN', 'NaN'],
    ['-inf', '-Infinity'],
  ])('fits %s as %s', (text, printed) => {
    const { value } = open(text);
    expect(write(value!, 'ejson-canonical').text).toBe(`{"$numberDecimal": "${printed}"}`);
    expect(pythonRepr(value!)).toBe(`Decimal128('${printed}')`);
  });

  it.each([
    ['1E+6145', /less than 1E\+6145/],
    ['1E-6177', /no digit below/],
    ['1'.repeat(35), /at most 34 digits/],
    [' 1', /not a decimal number/],
    ['1_0', /not a decimal number/],
    ['NaN12', /no digits/],
  ])('refuses %s', (text, message) => {
    expect(open(text).problems).toMatchObject([
      { severity: 'error', message: expect.stringMatching(message) },
    ]);
  });
});
