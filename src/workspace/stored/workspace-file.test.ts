import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDocument, FULL_DOCUMENT, VERSION_1_DOCUMENT, withText } from './testing/documents.ts';
import {
  startsAsWorkspaceFile,
  readWorkspaceFile,
  workspaceFileName,
  writeWorkspaceFile,
} from './workspace-file.ts';

const fileOf = (text: string) => new Blob([text]);

test.each([
  [1, VERSION_1_DOCUMENT],
  [2, FULL_DOCUMENT],
])('a version %i file opens for ever', async (version, expected) => {
  const file = fileOf(
    readFileSync(new URL(`testing/version-${version}.workspace.txt`, import.meta.url), 'utf8'),
  );
  expect(await isWorkspaceFile(file)).toBe(true);
  const { document, warnings } = await readWorkspaceFile(file);
  expect({ document, warnings }).toEqual({ document: expected, warnings: [] });
  expect(Object.keys(document!.input.env)).toEqual(['__proto__', 'HOME']);
});

const isWorkspaceFile = async (file) => startsAsWorkspaceFile(new Uint8Array(await file.arrayBuffer()));

test('bytes that are UTF-8 text stay readable, and come back as bytes', async () => {
  const document = withText(new Uint8Array([0xef, 0xbb, 0xbf, 0xc3, 0xa9]));
  const text = writeWorkspaceFile(document);
  expect(JSON.parse(text).input).toEqual({ bytes: { utf8: '\ufeffé' } });
  expect(await readWorkspaceFile(fileOf(text))).toEqual({ document, warnings: [] });
});

test('any document survives', async () => {
  await fc.assert(
    fc.asyncProperty(anyDocument, async (document) => {
      expect(await readWorkspaceFile(fileOf(writeWorkspaceFile(document)))).toEqual({
        document,
        warnings: [],
      });
    }),
    { seed: 2 },
  );
});

test('an editor may add a byte order mark and change the line ends', async () => {
  const file = fileOf(`\ufeff${writeWorkspaceFile(withText('a\nb')).replaceAll('\n', '\r\n')}`);
  expect(await isWorkspaceFile(file)).toBe(true);
  expect((await readWorkspaceFile(file)).document).toEqual(withText('a\nb'));
});

test.each([
  ['abc\ndef', 'def', 'abc\n'],
  ['abc\ndef', 'ndef', 'abc'],
  [new Uint8Array([0, 2, 3, 4, 5, 6]), 'UG', new Uint8Array([0, 2, 3])],
  [new TextEncoder().encode('[1, 23]'), '3]', '[1, 2'],
])('a file of %j cut before %j gives %j', async (content, cut, salvaged) => {
  const text = writeWorkspaceFile(withText(content));
  expect(await readWorkspaceFile(fileOf(text.slice(0, text.lastIndexOf(cut))))).toEqual({
    document: withText(salvaged),
    warnings: [expect.stringContaining('damaged')],
  });
});

test.each(['', '{"version": 1}', '[{"format": "roundtrip-workspace"}]'])('%j is data', async (text) => {
  expect(await isWorkspaceFile(fileOf(text))).toBe(false);
  expect(await readWorkspaceFile(fileOf(text))).toEqual({
    warnings: [expect.stringContaining('not a Roundtrip')],
  });
});

test.each([
  [withText('1'), 'workspace.roundtrip.json'],
  [{ ...FULL_DOCUMENT, title: '../Café: dates?' }, 'café-dates.roundtrip.json'],
  [{ ...FULL_DOCUMENT, title: '' }, 'main.roundtrip.json'],
])('file name %#', (document, name) => {
  expect(workspaceFileName(document)).toBe(name);
});
