import { gunzipSync, gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openApi, opened } from './testing/open.ts';

const ORDER = `{
  'placed': datetime(2031, 3, 9),
  'box': (20, [15]),
}`;
const slice = (text, { start, end }) => text.slice(start, end);
const texts = ({ outputs }) => [outputs.exact.window.text, outputs.compat.window.text];

describe('selection', () => {
  test.each([
    ["'placed'", 3, '$.placed'],
    ['2031', 1, '$.placed'],
    ['9),', 3, '$.placed'],
    ["  'box'", 0, '$.box'],
    ['20, ', 3, '$.box[1]'],
    ['15', 0, '$.box[1][0]'],
    ['{', 0, '$'],
    ['\n}', 1, '$'],
  ])('a cursor at %j + %d in the input means %s', (near, shift, path) => {
    expect(opened(ORDER).api.select({ in: 'input', offset: ORDER.indexOf(near) + shift }).path).toBe(path);
  });

  test('a value is found in all three texts, from any of them', () => {
    const { api, report } = opened(ORDER, { output: { indent: 'compact' } });
    const [exact, compat] = texts(report);
    for (const cursor of [
      { in: 'input', offset: ORDER.indexOf('20,') - 1 },
      { in: 'exact', offset: exact.indexOf('tuple') },
      { in: 'compat', offset: compat.indexOf('box') },
      { in: 'inspector', address: [1] },
    ]) {
      const selection = api.select(cursor);
      expect([
        selection.type,
        slice(ORDER, selection.input),
        slice(exact, selection.exact),
        slice(compat, selection.compat),
      ]).toEqual(['tuple', '(20, [15])', '{"__class__":"tuple","__value__":[20,[15]]}', '[20,[15]]']);
    }
  });

  test('sorted and repeated keys keep their own values', () => {
    const { api, report } = opened('{"b": 1, "a": 2, "b": 3}', { output: { sortKeys: true } });
    expect(
      [0, 1, 2].map((index) =>
        slice(texts(report)[1], api.select({ in: 'inspector', address: [index] }).compat),
      ),
    ).toEqual(['1', '2', '3']);
  });
});

describe('outputs', () => {
  test('each loss is marked at its value', () => {
    const { api, report } = opened(ORDER, { output: { indent: 'compact' } });
    expect(
      api.marks('compat', { start: 0, end: 999 }).map((mark) => [mark.label, slice(texts(report)[1], mark)]),
    ).toEqual([
      ['was datetime', '"2031-03-09T00:00:00"'],
      ['was tuple', '[20,[15]]'],
    ]);
  });

  test('a refusal names its path, previews the rest and offers encodings that keep the value', () => {
    const { api, report } = opened("{'a': 1, 'b': {2}}", { compat: 'json', output: {} });
    expect(report.outputs.compat).toMatchObject({
      verdict: 'refused',
      refusal: { path: '$.b', exception: 'TypeError' },
      window: { text: '{"a": 1, "b": "<set refused>"}' },
    });
    expect(api.exportText({ pane: 'compat', secrets: {} })).toBeUndefined();
  });

  test('text that its library cannot read back is placed', () => {
    const { report } = opened("{'ok': (1,), 'bad': {'__class__': 'Widget', 'n': (2,)}}", {
      options: { encoding: 'none' },
    });
    expect(report.outputs.exact).toMatchObject({
      verdict: 'unreadable',
      unreadable: { path: '$.bad', exception: 'TypeError' },
    });
  });

  test('a long output comes in windows of whole lines that join up to the export', () => {
    const { api, report } = opened(
      JSON.stringify(Array.from({ length: 150_000 }, (_, index) => `row 😀 ${index}`)),
      { compat: 'plain' },
    );
    const windows = [report.outputs.compat.window];
    expect(windows[0].totalLength).toBe(Infinity);
    for (let last = windows[0]; last.start + last.text.length < last.totalLength; windows.push(last))
      last = api.window('compat', last.start + last.text.length);
    expect(windows.length).toBeGreaterThan(2);
    expect(windows[1].firstLine).toBe(windows[0].text.split('\n').length);
    expect(windows.map(({ text }) => text).join('') === api.exportText({ pane: 'compat', secrets: {} })).toBe(
      true,
    );
  });

  test('a place beyond what is printed is found, and the totals follow', async () => {
    const rows = Array.from({ length: 30_000 }, (_, index) => [`row ${index} ${'.'.repeat(90)}`]);
    const text = JSON.stringify(rows, null, 2);
    const { api } = opened(text, { compat: 'plain' });
    const { compat } = api.select({ in: 'inspector', address: [29_000, 0] });
    expect(slice(text, compat)).toBe(`"${rows[29_000][0]}"`);
    expect(api.select({ in: 'compat', offset: text.indexOf('row 29999') }).path).toBe('$[29999][0]');
    expect(await api.extent('compat')).toEqual({ totalLength: text.length, totalLines: 90_002 });
  });

  test('a pane that is out of sight has a verdict, and a text only when it asks', () => {
    const { api, report } = opened('[1]', { adapts: true, foldsExact: true, output: {} });
    const place = () => api.select({ in: 'inspector', address: [0] }).exact;
    expect([report.outputs.exact, place()]).toMatchObject([
      { verdict: 'lossless', window: undefined },
      undefined,
    ]);
    expect([api.window('exact', 0).text, place()]).toEqual(['[1]', { start: 1, end: 2 }]);
    expect(opened('(1,)', { adapts: true, foldsExact: true }).report.outputs.exact.window).toBeDefined();
    expect(opened('(1,)', { hidden: ['compat'] }).report.outputs.compat.window).toBeUndefined();
  });

  test.each([
    ['["é', '😀", 1]'],
    [Uint8Array.of(0x5b, 0x22, 0xc3), new TextEncoder().encode('é😀", 1]').slice(1)],
  ])('a content that comes in parts is joined', (...parts) => {
    const { api, type } = openApi();
    api.receive('input', 'left over', true);
    for (const part of parts) api.receive('input', part, part === parts[0]);
    expect(type(undefined, { compat: 'plain', output: {} }).outputs.compat.window.text).toBe('["é😀",1]');
  });

  test('sizes are those of the downloads', async () => {
    const { api } = opened('["é😀"]', { compat: 'plain', output: { indent: 'compact' } });
    const gzipped = api.exportBytes(
      { pane: 'compat', secrets: {} },
      { charset: 'utf-8', compression: 'gzip' },
    );
    expect(await api.sizes('compat')).toEqual({ bytes: 10, gzipped: gzipped.length });
    expect(new TextDecoder().decode(gunzipSync(gzipped))).toBe('["é😀"]');
  });

  test('a password shows as its mask and is exported as itself', () => {
    const { api, report } = opened('{"p": "<#PASSWORD>"}', {
      options: { syntax: 'srjson', answers: { p: '***' } },
      output: { indent: 'compact' },
    });
    expect(texts(report)[0]).toBe('{"p":"***"}');
    expect(api.exportText({ pane: 'exact', secrets: { p: 'hunter' } })).toBe('{"p":"hunter"}');
  });

  test('bytes come back as text for the editor', () => {
    expect(opened(gzipSync(new TextEncoder().encode('[1]'))).report.input.window.text).toBe('[1]');
  });
});

describe('broken input', () => {
  const compact = { output: { indent: 'compact' } };
  const outcome = (report) => [report.basis, report.outputs?.exact.window.text];

  test('keeps the last good output until the recovered value is asked for', () => {
    const { type } = openApi();
    type('[1]', compact);
    expect(outcome(type('[1, 2', compact))).toEqual(['stale', '[1]']);
    expect(outcome(type('[1, 2', { ...compact, preferRecovered: true }))).toEqual(['recovered', '[1,2]']);
  });

  test.each([
    ['another document', '[7]', 2],
    ['an emptied editor', '', 1],
  ])('does not show the output of %s', (_, between, generation) => {
    const { type } = openApi();
    type('[1]', compact);
    type(between, compact);
    expect(outcome(type('[2', { ...compact, generation }))).toEqual(['recovered', '[2]']);
  });
});

test('a refused value that fills several lines is marked at its opening', () => {
  const text = '[deque([1,\n       2]), {3}]';
  const { rows } = opened(text, { compat: 'json' }).api.problemRows(0, 9);
  const marked = rows.filter(({ pane }) => pane === 'compat').map(({ location }) => slice(text, location));
  expect(marked).toEqual(['deque(', '{3}']);
});
