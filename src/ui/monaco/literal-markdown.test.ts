import { expect, test } from 'vitest';
import { literalMarkdown } from './literal-markdown.ts';

test.each([
  ['**a**', '```plaintext\n**a**\n```'],
  ['a\n````\n<b>', '`````plaintext\na\n````\n<b>\n`````'],
])('fences %j', (text, value) => {
  expect(literalMarkdown(text)).toEqual({ value });
});
