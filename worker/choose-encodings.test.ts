import { expect, test } from 'vitest';
import { EMPTY_DOCUMENT, EMPTY_INPUT } from '../src/workspace/document.ts';
import { requestFor } from '../src/workspace/request.ts';
import { startFor } from '../src/workspace/start.ts';
import { createApi } from './api.ts';

function analyse(api, content, settings = {}, arrival = 1) {
  const document = { ...EMPTY_DOCUMENT, ...settings, input: { ...EMPTY_INPUT, content } };
  const report = api.analyse(
    requestFor(document, { generation: 1, arrival, preferRecovered: false, secrets: {} }),
  );
  return { ...report, start: startFor(report, document) };
}

test.each([
  ['{"by": "Tromsø"}', {}, 'plain', true, 'Value'],
  ["{'a': None}", {}, 'plain', true, 'Value'],
  [`{"data": [${'{"a": 1}, '.repeat(19)}{}]}`, {}, 'plain', true, 'Shape'],
  ['[9007199254740993]', {}, 'plain', true, 'Problems'],
  ['[1 2]', {}, 'plain', true, 'Problems'],
  ['[1]', { compat: 'django' }, 'django', true, 'Value'],
  ['[1]', { exact: 'jsonplus' }, 'jsonplus-compat', false, 'Value'],
  ['[1]', { adapts: false }, 'jsonplus-compat', false, 'Diff'],
  ['{1: 2}', {}, 'jsonplus-compat', false, 'Diff'],
  ['[(1,)]', {}, 'jsonplus-compat', false, 'Diff'],
  ['{"py/set": [1]}', {}, 'jsonpickle-plain', false, 'Diff'],
])(
  '%s with %j starts Compat on %s, folds Exact: %s, and opens %s',
  (text, settings, compat, foldsExact, tab) => {
    const { outputs, start } = analyse(createApi(), text, settings);
    expect([outputs.compat.encoding, start]).toMatchObject([compat, { foldsExact, tab }]);
  },
);

test.each([
  ['[1]', {}, 'compat'],
  ['[(1,)]', {}, 'compat'],
  ['[(1,)]', { exact: 'jsonpickle' }, 'exact'],
  ['{"__class__": 1}', { exact: 'jsonplus', compat: 'json' }, 'exact'],
])('a small screen shows %s with %j beside %s', (text, settings, pane) => {
  expect(analyse(createApi(), text, settings).start.pane).toBe(pane);
});

test('the last good value is for typing, and not for a paste', () => {
  const api = createApi();
  analyse(api, '[1]');
  expect(analyse(api, '[1 2]').basis).toBe('stale');
  expect(analyse(api, '[1 2 3]', {}, 2).basis).toBe('recovered');
});

test.each([
  ['{"a": [null, true]}', ['object', 'array', 'null null', 'boolean true']],
  ["{'a': [None, True]}", ['dict', 'list', 'None None', 'bool True']],
])('%s is described in its own words', (text, words) => {
  const api = createApi();
  analyse(api, text);
  const { rows } = api.valueRows(0, 9);
  expect(rows.map(({ type, preview }, row) => (row < 2 ? type : `${type} ${preview}`))).toEqual(words);
});
