import { MOST_ZERO_WIDTH_MARKS, ZERO_WIDTH_SEARCH_LENGTH } from '../limits.ts';
import type { editor } from './monaco.ts';
import type { SourceBuffer } from './source-buffer.ts';

const CHARACTERS: Record<string, { label: string; name: string }> = {
  '\u00ad': { label: 'SHY', name: 'A soft hyphen, U+00AD' },
  '\u200b': { label: 'ZWSP', name: 'A zero-width space, U+200B' },
  '\u2060': { label: 'WJ', name: 'A word joiner, U+2060' },
  '\ufeff': { label: 'BOM', name: 'A byte order mark, U+FEFF' },
};
const ZERO_WIDTH = new RegExp(`[${Object.keys(CHARACTERS).join('')}]`, 'g');

/** Names the stray characters that Monaco would draw as nothing, or as a replacement character. */
export function zeroWidthMarks(buffer: SourceBuffer): editor.IModelDeltaDecoration[] {
  const marks: editor.IModelDeltaDecoration[] = [];
  for (const { 0: character, index } of buffer.text.slice(0, ZERO_WIDTH_SEARCH_LENGTH).matchAll(ZERO_WIDTH)) {
    if (marks.length === MOST_ZERO_WIDTH_MARKS) break;
    const { label, name } = CHARACTERS[character];
    const start = buffer.source.start + index;
    marks.push({
      range: buffer.rangeOf({ start, end: start + 1 }),
      options: {
        inlineClassName: 'zero-width',
        inlineClassNameAffectsLetterSpacing: true,
        before: { content: label, inlineClassName: 'pill', inlineClassNameAffectsLetterSpacing: true },
        hoverMessage: { value: name },
      },
    });
  }
  return marks;
}
