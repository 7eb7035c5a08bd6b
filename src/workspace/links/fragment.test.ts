import { expect, test } from 'vitest';
import { formatFragment, parseFragment } from './fragment.ts';

function written(hash: string) {
  const { target, warnings } = parseFragment(hash);
  if (target.kind !== 'written') throw new Error(`${hash} is not a hand-written link`);
  return { document: target.restored.document!, warnings: [...warnings, ...target.restored.warnings] };
}

test('the hand-written form sets the input, the syntax and both encodings, in any order', () => {
  expect(written('#compat=django&input=%7B1%7D&syntax=python&exact=jsonte')).toMatchObject({
    document: { input: { content: '{1}', syntax: 'python' }, exact: 'jsonte', compat: 'django' },
    warnings: [],
  });
});

test.each([
  ['#input=', '', undefined],
  ['#input=1e+5', '1e+5', undefined],
  ['#input=YQ==', 'YQ==', undefined],
  ['#input=%EF%BB%BF%C3%A9%0D%0A%2541', '\ufeffé\r\n%41', undefined],
  ['#input=%22100%%22%C3%A9', '"100%"é', '%25'],
  ['#input=a%2', 'a%2', '%25'],
  ['#input=%5B%E9%5D', '[\ufffd]', 'not UTF-8'],
  ['#input=a&b', 'a', '%26'],
  ['#input=a&v=2', 'a', '%26'],
  ['#input=1&input=2', '1', '“input=2”'],
  ['#input=1&syntax=toml', '1', '“toml”'],
  ['#input=1&exact=constructor', '1', '“constructor”'],
])('%s holds %j', (hash, content, warning) => {
  const { document, warnings } = written(hash);
  expect(document.input.content).toBe(content);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test.each([
  ['', '', { embed: false, presentation: false }, { kind: 'none' }],
  ['#size=presentation', '', { embed: false, presentation: true }, { kind: 'none' }],
  ['#embed=1&example=cycle', 'example=cycle', { embed: true, presentation: false }, { id: 'cycle' }],
  ['#embed=1&size=presentation&v1=a.b', 'v1=a.b', { embed: true, presentation: true }, { packed: 'a.b' }],
])('%j is read and written', (hash, parameter, view, target) => {
  expect(parseFragment(hash)).toMatchObject({ target, view, warnings: [] });
  expect(formatFragment(parameter, view)).toBe(hash);
});

test('the focus is read and written, in any place among the parameters', () => {
  const focus = { tab: 'Value', pane: 'exact', path: '$["a&b"]', query: '100% +', search: 'key' } as const;
  const hash = formatFragment('input=1', { embed: false, presentation: false }, focus);
  expect(hash).toBe('#tab=value&pane=exact&path=%24%5B%22a%26b%22%5D&query=100%25%20%2B&search=key&input=1');
  expect(parseFragment(hash)).toMatchObject({ focus, documentPart: 'input=1', warnings: [] });
  expect(parseFragment('#input=1&tab=Shape).')).toMatchObject({ focus: { tab: 'Shape' }, warnings: [] });
  expect(parseFragment('#input=1&tab=shapes')).toMatchObject({
    focus: undefined,
    warnings: [expect.stringContaining('one of value, shape, tags')],
  });
});

test('a fragment that names nothing says so', () => {
  expect(parseFragment('#exam')).toMatchObject({
    target: { kind: 'none' },
    warnings: [expect.stringContaining('“exam”')],
  });
});
