import { expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import { codesOf } from '../read/testing/results.ts';
import { pythonRepr } from '../syntax/python/print.ts';
import { pythonValue } from '../testing/fixtures.ts';
import { rewritten } from '../testing/opening.ts';

const tag = (name: string, payload: string) => `{"__type__": "${name}", "__value__": ${payload}}`;

test.each([
  [tag('datetime', '"20200102T0304Z"'), 'datetime.datetime(2020, 1, 2, 3, 4, tzinfo=datetime.timezone.utc)'],
  [tag('date', '"2020-W53-7"'), 'datetime.date(2021, 1, 3)'],
  [tag('time', '"03"'), 'datetime.time(3, 0)'],
  [tag('uuid', `{"hex": "${'f'.repeat(32)}", "version": 4}`), "UUID('ffffffff-ffff-4fff-bfff-ffffffffffff')"],
  [tag('base64', '"/w=="'), "b'\\xff'"],
  [tag('Point', '{"x": 1}'), 'Point(x=1)'],
])('%s is detected and opens', (text, meaning) => {
  const { encoding, value } = read(text);
  expect([encoding, pythonRepr(value!)]).toEqual(['kombu', meaning]);
});

test.each([
  tag('set', '[1]'),
  tag('datetime', '[2020, 1, 2]'),
  '{"__type__": "date", "__value__": "2020-01-02", "note": ""}',
])("%s is some other encoder's", (text) => {
  expect(read(text).encoding).toBe('none');
});

test('a registered class is written again as it came, and reads back once it is declared', () => {
  const text = tag('Point', '{"x": 1}');
  expect(rewritten(text, 'kombu')).toBe(text);
  expect(roundtrip(read(text).value!, 'kombu').verdict).toBe('unreadable');
  const declared = read(text, { customTypes: [{ name: 'Point', fields: ['x'], compat: { form: 'array' } }] });
  expect(roundtrip(declared.value!, 'kombu').verdict).toBe('lossless');
});

test('data that looks like a tag gets a warning', () => {
  expect(codesOf(write(pythonValue(tag('decimal', '"1"')), 'kombu'))).toEqual(['tag-collision']);
});

test('a bad tag is read even where a later key replaces it', () => {
  expect(roundtrip(pythonValue(`{1: ${tag('x', '1')}, '1': 2}`), 'kombu').verdict).toBe('unreadable');
  expect(pythonRepr(roundtrip(pythonValue("{1: 1, '1': 2}"), 'kombu').value!)).toBe("{'1': 2}");
});
