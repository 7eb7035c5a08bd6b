import { unicodeEscape } from '../../codec/value/strings.ts';

interface Run {
  kind: 'plain' | 'right-to-left' | 'escape';
  text: string;
}

const RIGHT_TO_LEFT = String.raw`(?!\p{C})[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]`;
const INVISIBLE = String.raw`(?![ \t\n])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]`;
const SPECIAL = new RegExp(
  String.raw`(${INVISIBLE})|${RIGHT_TO_LEFT}(?: ?${RIGHT_TO_LEFT}|\p{M}|\u0640)*`,
  'gu',
);

function escaped(character: string): string {
  return character.split('').map(unicodeEscape).join('');
}

/** Splits off what a browser would hide, or would let reorder the brackets and numbers around it. */
export function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  let end = 0;
  for (const { 0: found, 1: invisible, index } of text.matchAll(SPECIAL)) {
    if (index > end) runs.push({ kind: 'plain', text: text.slice(end, index) });
    runs.push(invisible ? { kind: 'escape', text: escaped(found) } : { kind: 'right-to-left', text: found });
    end = index + found.length;
  }
  if (end < text.length) runs.push({ kind: 'plain', text: text.slice(end) });
  return runs;
}
