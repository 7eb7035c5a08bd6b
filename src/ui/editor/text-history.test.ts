import { expect, test } from 'vitest';
import { TextHistory } from './text-history.ts';

test('undo and redo restore mixed line ends, several steps at a time', () => {
  const history = new TextHistory('a\r\nb\nc', 1);
  history.edit([{ start: 1, end: 5, text: '' }], 2);
  history.edit([{ start: 2, end: 2, text: '\r' }], 3);
  history.travelTo(1);
  expect(history.text).toBe('a\r\nb\nc');
  history.travelTo(3);
  expect(history.text).toBe('ac\r');
});

test('an edit after an undo starts a new branch', () => {
  const history = new TextHistory('a', 1);
  history.edit([{ start: 1, end: 1, text: 'b' }], 2);
  history.travelTo(1);
  history.edit([{ start: 1, end: 1, text: 'c' }], 4);
  history.travelTo(1);
  history.travelTo(4);
  expect(history.text).toBe('ac');
});
