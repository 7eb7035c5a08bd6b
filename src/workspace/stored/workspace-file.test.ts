import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toUtf8 } from '../../codec/value/bytes.ts';
import { anyDocument, FULL_DOCUMENT, withText } from './testing/documents.ts';
import {
  isWorkspaceFile,
  readWorkspaceFile,
  workspaceFileName,
  writeWorkspaceFile,
} from './workspace-file.ts';

test('a version 1 file opens for ever', () => {
  const bytes = readFileSync(new URL('testing/version-1.workspace.txt', import.meta.url));
  expect(isWorkspaceFile(bytes)).toBe(true);
  const { document, warnings } = readWorkspaceFile(bytes);
  expect({ document, warnings }).toEqual({ document: FULL_DOCUMENT, warnings: [] });
  expect(Object.keys(document!.input.env)).toEqual(['__proto__', 'HOME']);
});

test('any document survives', () => {
  fc.assert(
    fc.property(anyDocument, (document) => {
      expect(readWorkspaceFile(toUtf8(writeWorkspaceFile(document)))).toEqual({ document, warnings: [] });
    }),
    { seed: 2 },
  );
});

test('an editor may add a byte order mark and change the line ends', () => {
  const bytes = toUtf8(`\ufeff${writeWorkspaceFile(withText('a\nb')).replaceAll('\n', '\r\n')}`);
  expect(isWorkspaceFile(bytes)).toBe(true);
  expect(readWorkspaceFile(bytes).document).toEqual(withText('a\nb'));
});

test.each([
  ['abc\ndef', 'def', 'abc\n'],
  ['abc\ndef', 'ndef', 'abc'],
  [new Uint8Array([1, 2, 3, 4, 5, 6]), 'UG', new Uint8Array([1, 2, 3])],
])('a file of %j cut before %j gives %j', (content, cut, salvaged) => {
  const text = writeWorkspaceFile(withText(content));
  expect(readWorkspaceFile(toUtf8(text.slice(0, text.lastIndexOf(cut))))).toEqual({
    document: withText(salvaged),
    warnings: [expect.stringContaining('damaged')],
  });
});

test.each(['', '{"version": 1}', '[{"format": "roundtrip-workspace"}]'])('%j is data', (text) => {
  expect(isWorkspaceFile(toUtf8(text))).toBe(false);
  expect(readWorkspaceFile(toUtf8(text))).toEqual({ warnings: [expect.stringContaining('not a Roundtrip')] });
});

test.each([
  [withText('1'), 'workspace.roundtrip.json'],
  [{ ...FULL_DOCUMENT, title: '../Café: dates?' }, 'café-dates.roundtrip.json'],
  [{ ...FULL_DOCUMENT, title: '' }, 'main.roundtrip.json'],
])('file name %#', (document, name) => {
  expect(workspaceFileName(document)).toBe(name);
});
