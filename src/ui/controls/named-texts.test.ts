import { expect, test } from 'vitest';
import { namedTextLines, readNamedTexts } from './named-texts.ts';

test.each([
  ['A=1\n\nexport B=x=y \n', 'A=1\nB=x=y ', undefined],
  ['A=\noops\nB=2', 'A=\nB=2', 2],
  ['__proto__=1', '__proto__=1', undefined],
])('reads %j', (text, kept, line) => {
  const { texts, badLine } = readNamedTexts(text);
  expect([namedTextLines(texts), badLine]).toEqual([kept, line]);
});
