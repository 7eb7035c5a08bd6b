import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { roundToHalf } from './arrays.ts';
import { int, list, make } from './build.ts';
import { durationFromUnits, wallSeconds, wallTimeAtMilliseconds } from './calendar.ts';
import { isoDateTime, parseIsoDateTime } from './iso.ts';
import { decimalText, floatText, ratioToNumber, roundToPlaces } from './numbers.ts';
import { preview } from './preview.ts';
import { Sources } from './sources.ts';
import { stringRepr } from './strings.ts';
import { transform, transformGraph } from './walk.ts';

// Expected texts are what CPython 3.11 prints.
describe('numbers', () => {
  test.each([
    [1, '1.0'],
    [-0, '-0.0'],
    [1e15, '1000000000000000.0'],
    [1e16, '1e+16'],
    [1e-4, '0.0001'],
    [1.5e-5, '1.5e-05'],
    [5e-324, '5e-324'],
  ])('the float %d is %s', (value, text) => expect(floatText(value)).toBe(text));

  test.each([
    ['1.10', '1.10'],
    ['1e3', '1E+3'],
    ['0.000001', '0.000001'],
    ['0.0000001', '1E-7'],
    [' -1_0. ', '-10'],
    ['0e-8', '0E-8'],
    ['-inf', '-Infinity'],
    ['snan', 'sNaN'],
    ['1.2.3', undefined],
    ['.', undefined],
  ])('Decimal(%j) is %s', (text, canonical) => expect(decimalText(text)).toBe(canonical));

  test.each([
    [0.125, 2, 0.12],
    [0.375, 2, 0.38],
    [2.675, 2, 2.67],
    [2.5, 0, 2],
    [-0.001, 1, -0],
  ])('round(%d, %d) is %d', (value, places, rounded) => {
    expect(roundToPlaces(value, places)).toBe(rounded);
  });

  test('a ratio of terms too large for a double is still rounded correctly', () => {
    expect(ratioToNumber(-(10n ** 400n), 3n * 10n ** 400n)).toBe(-1 / 3);
  });

  test.each([
    [0.1, 0.0999755859375],
    [2049, 2048],
    [65520, Infinity],
    [6e-8, 5.960464477539063e-8],
  ])('float16(%d) is %d', (value, half) => {
    expect(roundToHalf(value)).toBe(half);
  });
});

describe('times', () => {
  const paris = { kind: 'named', library: 'zoneinfo', key: 'Europe/Paris' };

  test.each([
    ['2021-07-01T12:00:00', undefined, '+02:00'],
    ['2021-10-31T02:30:00', undefined, '+02:00'],
    ['2021-10-31T02:30:00', 1, '+01:00'],
    ['2021-03-28T02:30:00', undefined, '+01:00'],
    ['2021-03-28T02:30:00', 1, '+02:00'],
    ['1900-01-01T00:00:00', undefined, '+00:09:21'],
  ])('%s with fold %s in Paris is at %s', (wall, fold, offset) => {
    expect(isoDateTime({ ...parseIsoDateTime(wall), zone: paris, fold })).toBe(wall + offset);
  });

  test('early years are not taken for the twentieth century', () => {
    expect(wallSeconds(parseIsoDateTime('0001-01-01T00:00:00'))).toBe(-62135596800);
  });

  test.each(['2021-02-29T00:00:00', '2021-01-01T24:00:00', '2021-01-01'])('%s is not a datetime', (text) => {
    expect(parseIsoDateTime(text)).toBeUndefined();
  });

  test('only the days of a duration are negative', () => {
    expect(durationFromUnits([['seconds', -1.5]])).toEqual({
      days: -1,
      seconds: 86398,
      microseconds: 500000,
    });
  });
});

test.each([
  ["it's", `"it's"`],
  [`'"`, `'\\'"'`],
  ['é\u00a0\n\u{e0001}', "'é\\xa0\\n\\U000e0001'"],
])('repr(%j) is %s', (text, repr) => {
  expect(stringRepr(text)).toBe(repr);
});

test('columns count code points, and every kind of line end counts once', () => {
  const text = '😀\r\na\rb\n😀é x';
  expect(new Sources(text).position(text.indexOf('x'))).toEqual({ line: 4, column: 4 });
});

test('a preview of a cycle ends', () => {
  const cycle = list([]);
  cycle.items.push(make('ref', { target: cycle }));
  expect(preview(cycle)).toMatch(/^\[↪ \[↪ .*….*\]$/);
});

describe('transform', () => {
  const doubleTwo = (value) => (value.kind === 'int' && value.text === '2' ? int(4) : value);

  test('shares what it does not change', () => {
    const root = list([list([int(1)]), list([int(2)])]);
    const changed = transform(root, doubleTwo);
    expect(changed.items[0]).toBe(root.items[0]);
    expect([preview(root), preview(changed)]).toEqual(['[[1], [2]]', '[[1], [4]]']);
  });

  test('a cycle still closes on the rebuilt root', () => {
    const root = list([int(2)]);
    root.items.push(make('ref', { target: root }));
    const changed = transformGraph(root, doubleTwo);
    expect(changed).not.toBe(root);
    expect(changed.items[1].target).toBe(changed);
  });
});

test('wall times agree with Date, over all of its range', () => {
  const milliseconds = fc.oneof(
    fc.integer({ min: -8.64e15, max: 8.64e15 }),
    fc.integer({ min: -800_000, max: 800_000 }).map((days) => days * 86_400_000 - 1),
    fc.constant(951_782_400_000),
  );
  fc.assert(
    fc.property(milliseconds, (time) => {
      const date = new Date(time);
      const { year, month, day, hour, minute, second } = wallTimeAtMilliseconds(time);
      expect([year, month - 1, day]).toEqual([date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()]);
      expect([hour, minute, second]).toEqual([
        date.getUTCHours(),
        date.getUTCMinutes(),
        date.getUTCSeconds(),
      ]);
    }),
    { seed: 4, numRuns: 1000 },
  );
});
