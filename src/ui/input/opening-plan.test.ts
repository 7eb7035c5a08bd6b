import { expect, test } from 'vitest';
import { EMPTY_INPUT } from '../../workspace/document.ts';
import { planOpening } from './opening-plan.ts';

const file = (name: string, text = '{}') => ({ name, bytes: new TextEncoder().encode(text) });
const jsn = { ...EMPTY_INPUT, content: 'import lib/base.jsn\nimport "two words.jsn"\n{}' };

test('one file replaces the input', () => {
  expect(planOpening([file('a.json')], jsn, true)).toMatchObject({
    as: 'input',
    main: { name: 'a.json' },
    ignored: 0,
  });
});

test('a file that the input imports becomes a tab, under the imported name', () => {
  expect(planOpening([file('base.jsn')], jsn, true)).toEqual({
    as: 'imports',
    files: [{ name: 'lib/base.jsn', text: '{}' }],
  });
  expect(planOpening([file('two words.jsn')], jsn, true).as).toBe('imports');
});

test('files dropped on the tabs are imports', () => {
  expect(planOpening([file('new.jsn')], jsn, true, true).as).toBe('imports');
});

test('of files that import each other, the one that none imports is the input', () => {
  const files = [
    file('base.jsn'),
    file('app.jsn', 'import mid.jsn\n{}'),
    file('mid.jsn', 'import base.jsn\n{}'),
  ];
  expect(planOpening(files, jsn, true)).toMatchObject({
    main: { name: 'app.jsn' },
    imports: [{ name: 'base.jsn' }, { name: 'mid.jsn' }],
  });
});

test('two unrelated files are compared, and of more only the first is opened', () => {
  expect(planOpening([file('a'), file('b')], EMPTY_INPUT, false).as).toBe('comparison');
  expect(planOpening([file('a'), file('b'), file('c')], EMPTY_INPUT, false)).toMatchObject({
    main: { name: 'a' },
    ignored: 2,
  });
});

test('an import is never decoded by guesswork', () => {
  const utf16 = { name: 'base.jsn', bytes: Uint8Array.of(0xff, 0xfe, 0xe9, 0) };
  expect(planOpening([utf16], jsn, true)).toMatchObject({ files: [{ text: 'é' }] });
  expect(() => planOpening([{ ...utf16, bytes: Uint8Array.of(0xe9) }], jsn, true)).toThrow('not UTF-8');
});
