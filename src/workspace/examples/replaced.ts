import type { PlaygroundDocument } from '../document.ts';
import type { OpenExample } from './example.ts';

/** Whether so little of an example's text is left that its point no longer holds. */
export function isReplaced({ document }: OpenExample, { input }: PlaygroundDocument): boolean {
  const [before, after] = [document.input.content, input.content];
  if (typeof before !== 'string' || typeof after !== 'string') return false;
  const lines = before.split('\n').filter((line) => /\w/.test(line));
  return lines.filter((line) => after.includes(line.trim())).length * 2 < lines.length;
}
