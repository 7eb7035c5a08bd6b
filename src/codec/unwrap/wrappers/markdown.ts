import type { Span } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { PREAMBLE_LENGTH } from '../limits.ts';
import type { Surrounded } from '../wrapper.ts';

const REASON = 'The document is inside a Markdown code fence.';
const OPENING = /^([ \t]{0,8})(`{3,9}|~{3,9})(?!(?:json\w? ?)?[[{](?![\d,-]+\}))[^\n\r`]*[\n\r]+/gm;
const DATA_OPENING = /^\s*(?:[[{]|-+\s|[\w.-]+:\s)/;
const CODE_OR_LINK = /`[^`\n]{1,200}`|\[[^[\]\n]{1,200}\]\(/g;

/** A fence inside a document's own comment, long string or indented text is its content. */
function isProse(before: string, isIndented: boolean): boolean {
  if (isIndented && !/^ *(?:\d+\.|[*-]) /m.test(before)) return false;
  return !/^[["'(]|\{|"{3}|'{3}|\/\*/.test(before.replace(CODE_OR_LINK, ''));
}

function blocksOf(text: string): Span[] {
  const blocks: Span[] = [];
  const opening = new RegExp(OPENING);
  for (let fence = opening.exec(text); fence; fence = opening.exec(text)) {
    const closing = new RegExp(`^[ \\t]{0,8}${fence[2]}|${fence[2]}[ \\t]{0,8}$`, 'gm');
    const start = (closing.lastIndex = opening.lastIndex);
    const end = closing.exec(text)?.index;
    blocks.push({ start, end: end ?? text.length });
    if (end === undefined) break;
    opening.lastIndex = closing.lastIndex;
  }
  return blocks;
}

function inlineCode(text: string): Surrounded | undefined {
  const inline = /^(`{1,3})(?:json\w? ?)?(?=[[{])/.exec(text);
  const end = text.trimEnd().length - (inline?.[1].length ?? 0);
  if (!inline || !text.startsWith(inline[1], end)) return undefined;
  return { parts: [{ start: inline[0].length, end }], reason: REASON };
}

/** The first block that opens with a bracket, or else the first block. */
export function fencedBlock(text: string): Surrounded | undefined {
  const fence = new RegExp(OPENING).exec(text.slice(0, PREAMBLE_LENGTH));
  if (!fence) return inlineCode(text);
  if (!isProse(text.slice(0, fence.index), fence[1] !== '')) return undefined;
  const blocks = blocksOf(text);
  const documents = blocks.filter(({ start, end }) => /^\s*[[{]/.test(text.slice(start, end)));
  const block = documents.at(0) ?? blocks.at(0);
  // A block of commands or source is about the document. One that opens as data does may be another.
  const lost = blocks.filter(
    (other) => other !== block && DATA_OPENING.test(text.slice(other.start, other.end)),
  );
  const loss = `Only this code block is read. Left out ${plural(lost.length, 'other block')} with data.`;
  return block && { parts: [block], reason: REASON, ...(lost.length > 0 && { loss, lost }) };
}
