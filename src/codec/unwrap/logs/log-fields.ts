import type { Span } from '../../value/model.ts';
import { plural, shorten } from '../../value/strings.ts';
import { DEEPEST_LOG_FIELD, LOG_PREFIX_LENGTH, PREAMBLE_LENGTH } from '../limits.ts';
import { linesOf } from '../lines.ts';
import type { Surrounded } from '../wrapper.ts';
import { looksLikeLog } from './log-prefix.ts';

const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;
const INNERMOST_GROUP = /\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>/g;
/** Once strings and groups are each one mark: a literal or a call. */
const FIELDS = /^(?:[A-Za-z_]\w*=(?:[\w.]*§|-?\d[\d.]*(?:e[+-]?\d+)?|None|True|False|nan|-?inf)(?: |$)){2,}$/;

/** Whether this is what `str()` gives for a pydantic model. JSON after a name is not: Python quotes otherwise. */
function areFields(text: string): boolean {
  if (/[[{]\s*"/.test(text) && !text.includes("'")) return false;
  let outline = text.replace(STRING, '§');
  for (let depth = 0; depth < DEEPEST_LOG_FIELD && /[([{<]/.test(outline); depth++)
    outline = outline.replace(INNERMOST_GROUP, '§');
  return FIELDS.test(outline);
}

/** Where the fields begin, when a log's words come before them. */
function fieldsStart(line: string): number | undefined {
  const start = line.slice(0, LOG_PREFIX_LENGTH).search(/(?<![^ :\t])[A-Za-z_]\w*=/);
  const prefix = line.slice(0, Math.max(start, 0));
  const isLabel = /^\p{L}[\p{L}\p{N} .-]*:? $/u.test(prefix) && line.includes("='");
  if (start <= 0 || /^[{("']/.test(prefix) || !(looksLikeLog(prefix) || isLabel)) return undefined;
  return areFields(line.slice(start)) ? start : undefined;
}

/** Printed models, such as `id=1 name='a'`, each after a log prefix. */
export function fieldsAfterPrefix(text: string): Surrounded | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  if (/^(?:[{("']|\[\s*[[{"'\n\r])/.test(head) || !head.includes('=')) return undefined;
  const parts: Span[] = [];
  const lost: Span[] = [];
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end).trimEnd();
    const from = line.length > PREAMBLE_LENGTH * 4 ? undefined : fieldsStart(line);
    if (from !== undefined) parts.push({ start: start + from, end });
    else if (looksLikeLog(line) && !line.includes('{')) lost.push({ start, end });
    else return undefined;
  }
  if (parts.length === 0) return undefined;
  const prefix = text.slice(text.lastIndexOf('\n', parts[0].start) + 1, parts[0].start).trim();
  return {
    parts,
    reason: `The text before the fields looks like a log prefix: ${shorten(prefix)}`,
    guess: !looksLikeLog(prefix),
    lost,
    ...(lost.length > 0 && { loss: `Left out ${plural(lost.length, 'log line')} with no fields.` }),
  };
}
