import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseWith } from '../calls/testing/parse.ts';
import { pythonRepr } from './print.ts';
import { python } from './python.ts';

const reprs: string[] = readFileSync(new URL('testing/reprs.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(reprs)('prints %s as CPython did', (text) => {
  const { value, problems } = parseWith(python, text);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(pythonRepr(value)).toBe(text);
});
