import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../codec/read/apply-fixes.ts';
import { editBetween, invertEdits, splitsCharacter } from './text-edits.ts';

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '😀', '😁') });

test.each([
  ['abc', 'abc', { start: 3, end: 3, text: '' }],
  ['[1, 2]', '[1, 3, 2]', { start: 4, end: 4, text: '3, ' }],
  ['aaa', 'aa', { start: 2, end: 3, text: '' }],
  ['"😀"', '"😁"', { start: 1, end: 3, text: '😁' }],
  [
    `${'x'.repeat(9000)}1${'y'.repeat(9000)}`,
    `${'x'.repeat(9000)}2${'y'.repeat(9000)}`,
    { start: 9000, end: 9001, text: '2' },
  ],
])('editBetween finds the smallest edit (%#)', (before, after, edit) => {
  expect(editBetween(before, after)).toEqual(edit);
});

test('editBetween reaches the new text without splitting a character', () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = editBetween(before, after);
      expect(applyEdits(before, [edit])).toBe(after);
      expect([splitsCharacter(before, edit.start), splitsCharacter(before, edit.end)]).toEqual([
        false,
        false,
      ]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('invertEdits takes several edits back', () => {
  const edits = [
    { start: 4, end: 6, text: '' },
    { start: 0, end: 1, text: 'long' },
    { start: 2, end: 2, text: '!' },
  ];
  expect(applyEdits(applyEdits('abcdefg', edits), invertEdits('abcdefg', edits))).toBe('abcdefg');
});
