import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineEnds, withLineFeeds } from './line-ends.ts';
import { splitsCharacter } from './text-edits.ts';

test('offsets name the same place in both forms', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\r\n', '\ufeff') }), (text) => {
      const lineEnds = new LineEnds(text);
      expect(lineEnds.shownLength).toBe(withLineFeeds(text).length);
      for (let offset = 0; offset <= text.length; offset++) {
        if (splitsCharacter(text, offset)) continue;
        expect(lineEnds.toShown(offset)).toBe(withLineFeeds(text.slice(0, offset)).length);
        expect(lineEnds.toOriginal(lineEnds.toShown(offset))).toBe(offset);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  ['a\r\nb', '\r\n'],
  ['a\rb', '\r'],
  ['a\nb\r\n', '\n'],
  ['ab', '\n'],
])('a line typed into %j ends with %j', (text, lineEnd) => {
  expect(new LineEnds(text).editToOriginal({ start: 0, end: 0, text: 'x\n' }).text).toBe(`x${lineEnd}`);
});
