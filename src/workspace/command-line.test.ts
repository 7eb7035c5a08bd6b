import { expect, test } from 'vitest';
import { commandFor } from './command-line.ts';

test.each([
  ['dump.json', 'dump.json -o dump.plain.json'],
  ['a.b.jsonl.gz', 'a.b.jsonl.gz -o a.b.plain.json.gz'],
  ['dump.gz', 'dump.gz -o dump.plain.json.gz'],
  ['-o', './-o -o ./-o.plain.json'],
  ["it's $(big).json", `'it'\\''s $(big).json' -o 'it'\\''s $(big).plain.json'`],
])('the command for %s', (name, words) => {
  expect(commandFor(name)).toBe(`roundtrip convert ${words}`);
});
