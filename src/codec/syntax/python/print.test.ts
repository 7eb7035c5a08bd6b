import { expect, test } from 'vitest';
import { rowsOf } from '../../testing/rows.ts';
import { parseWith } from '../testing/parse.ts';
import { pythonRepr, pythonStr } from './print.ts';
import { python } from './python.ts';

const fixture = (name: string) => rowsOf(`testing/${name}.jsonl`, import.meta.url);

const reprs: string[] = fixture('reprs');
const strs: { source: string; str: string }[] = fixture('strs');

test.each(reprs)('prints %s as CPython did', (text) => {
  const { value, problems } = parseWith(python, text);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(pythonRepr(value)).toBe(text);
});

// Expected texts are from CPython 3.11 with numpy 1.24.2.
test.each(strs)('gives str() of $source', ({ source, str }) => {
  expect(pythonStr(parseWith(python, source).value)).toBe(str);
});

test('summarises an array of more than 1,000 cells', () => {
  const cells = Array.from({ length: 1001 }, (_, index) => index).join(', ');
  const { value } = parseWith(python, `array([${cells}])`);
  expect(pythonStr(value)).toBe('[   0    1    2 ...  998  999 1000]');
  expect(pythonRepr(value)).toBe('array([   0,    1,    2, ...,  998,  999, 1000])');
});
