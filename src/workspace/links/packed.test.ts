import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../codec/value/limits.ts';
import {
  anyDocument,
  anyText,
  FULL_DOCUMENT,
  VERSION_1_DOCUMENT,
  withText,
} from '../stored/testing/documents.ts';
import { parseFragment } from './fragment.ts';
import { pack, unpack } from './packed.ts';

function open(fragment: string) {
  const { target } = parseFragment(fragment);
  if (target.kind !== 'packed') throw new Error(`${fragment} is not a packed link`);
  return unpack(target.version, target.packed);
}

const DAMAGED = [expect.stringContaining('damaged')];
const RECORDS = Array.from({ length: 200 }, (_, id) => `{"id": ${id ** 3}}`).join('\n');

test.each([
  [1, VERSION_1_DOCUMENT],
  [2, FULL_DOCUMENT],
])('a version %i link opens for ever', (version, document) => {
  const link = readFileSync(
    new URL(`../stored/testing/version-${version}.link.txt`, import.meta.url),
    'utf8',
  );
  expect(open(link.trim())).toEqual({ document, warnings: [] });
});

test('any document survives, in a link that needs no escaping and ends in a letter or digit', () => {
  fc.assert(
    fc.property(anyDocument, (document) => {
      const link = pack(document)!;
      expect(link).toMatch(/^v2=[\w-]+\.[0-9a-f]{8}$/);
      expect(open(link)).toEqual({ document, warnings: [] });
    }),
    { seed: 3 },
  );
});

test.each(['', '7', '42', '[1]', 'é', '€', RECORDS.repeat(300)])('input %# comes back exactly', (text) => {
  expect(open(pack(withText(text))!)).toEqual({ document: withText(text), warnings: [] });
});

test('a link cut anywhere says so, and salvages only a true start of the input', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const link = pack({ ...withText(text), note: 'after the input' })!;
      for (let length = 1; length < link.length; length++) {
        const { document, warnings } = open(link.slice(0, length));
        expect(warnings).toEqual(DAMAGED);
        expect(text.startsWith((document?.input.content as string) ?? '')).toBe(true);
      }
    }),
    { seed: 4, numRuns: 25, examples: [['{"share": "me", "n": 12}']] },
  );
});

test('a link that lost its last character still has all of its document', () => {
  expect(open(pack(FULL_DOCUMENT)!.slice(0, -1))).toEqual({ document: FULL_DOCUMENT, warnings: DAMAGED });
});

test('half a link gives a good part of the input', () => {
  const link = pack(withText(RECORDS))!;
  expect(open(link.slice(0, link.length / 2)).document!.input.content.length).toBeGreaterThan(
    RECORDS.length * 0.4,
  );
});

test('any one changed character is noticed', () => {
  const link = pack(FULL_DOCUMENT)!;
  for (let index = 'v1='.length; index < link.length; index++) {
    const changed = link.slice(0, index) + (link[index] === 'A' ? 'B' : 'A') + link.slice(index + 1);
    expect(open(changed).warnings).toEqual(DAMAGED);
  }
});

test.each(['.', ')', '%22', '_'])('a trailing %s from the sentence around it does no harm', (mark) => {
  expect(open(pack(withText('7')) + mark)).toEqual({ document: withText('7'), warnings: [] });
});

test('a newer link says so and salvages the input', () => {
  const warnings = [expect.stringContaining('newer version')];
  expect(open(pack(withText('7'))!.replace('v2', 'v3'))).toEqual({ document: withText('7'), warnings });
  expect(open('v3=~~~')).toEqual({ warnings });
});

test('a link that inflates past the limit is refused', () => {
  const bomb = Buffer.from(deflateSync(new Uint8Array(LIMITS.linkBytes + 1))).toString('base64url');
  expect(open(`v1=${bomb}`)).toEqual({ warnings: [expect.stringContaining('limit')] });
});

test('no link is written that could not be opened', () => {
  expect(pack(withText('a'.repeat(LIMITS.linkBytes + 1)))).toBeUndefined();
  expect(pack(withText('"'.repeat(LIMITS.linkBytes / 2)))).toBeUndefined();
  let state = 1;
  const noise = Uint8Array.from({ length: 800_000 }, () => (state = (state * 48271) % 0x7fffffff));
  expect(pack(withText(noise))).toBeUndefined();
});
