import type { Span } from '../../value/model.ts';
import { plural, shorten } from '../../value/strings.ts';
import { bracketsEnd } from '../brackets.ts';
import { MOST_LOG_LINES_BEFORE, PREAMBLE_LENGTH } from '../limits.ts';
import { linesOf } from '../lines.ts';
import type { Surrounded } from '../wrapper.ts';
import { continuesDocument, looksLikeLog, payloadStart } from './log-prefix.ts';

const ASSIGNMENT = /^(?:(?:export )?(?:const|let|var) [\w$]+ ?=|module\.exports ?=|export default)$/;
/** `console.log` puts its class before an object. */
const CLASS_AND_OBJECT = /^[A-Z]\w* \{\s+[\w$]+: /;
/** A config's first setting, or the first field of a printed model. */
const FIRST_OF_FIELDS = /^\w+(?: = \S|=(?:['[{<]|-?[\d.]+ |[\w.]+\(|None |True |False ))/;
const LOG_LINE_START =
  /^(?:\[[^"'[\]{}]+\] *[^\s,\]]|\d{4}[-/]|\d\d:\d\d|[A-Z]{4,8}\b|[A-Z][a-z]{2} [ \d]\d |[IWEF]\d{4} |-- |[\w.-]+ +\| )/;
const VALUE_OPENING = /^(?:[{(<"']|\[[^\]]*["'[{]|[\w.]+\()/;
const QUOTED_DOCUMENT = /(?<=[ =:])(?:b?'[[{]+"|"[[{]+\\")/;
const PRINTED_OBJECT = /(?<=[ =:])[A-Z]\w*\((?:\w+=|[[{])/;
const SINGLE_QUOTED = /^[[{(]+'/;

const prefixReason = (prefix: string): string =>
  `The text before the document looks like a log prefix: ${shorten(prefix.trim())}`;

/** Other lines, and a log's own fields such as `user=42`, are data that the document lacks. */
function fieldsAround(
  text: string,
  { start, end }: Span,
  isDataAfter = false,
): Pick<Surrounded, 'loss' | 'lost'> {
  const sides = [
    { start: 0, end: start },
    { start: end, end: text.length },
  ];
  const lost = sides.filter(
    (side) =>
      (isDataAfter && side.start > 0) ||
      /\w=[^\s=]|\[[\d, ]+\] $|\S\s*\n\s*\S|["'][^"']*["']/.test(
        text.slice(side.start, side.end).slice(0, PREAMBLE_LENGTH),
      ),
  );
  return lost.length > 0 ? { loss: 'Left out the text beside the document.', lost } : {};
}

/** Where the document starts when log lines with no payload come first. */
function startBelowLog(head: string): number | undefined {
  let offset = 0;
  for (const line of head.split('\n', MOST_LOG_LINES_BEFORE)) {
    const start = payloadStart(line) ?? (/^(?:\{|\[\s*(?:["[{]|$))/.test(line) ? 0 : undefined);
    if (start !== undefined) return offset > 0 ? offset + start : undefined;
    if (!LOG_LINE_START.test(line) || !looksLikeLog(line)) return undefined;
    offset += line.length + 1;
  }
  return undefined;
}

/** A lone log line that ends with a document in a string, or with an object as Python prints it. */
function literalInLine(text: string, bracket = Infinity): Surrounded | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const body = text.trimEnd();
  const ending = body.slice(-1);
  const start = head.search(ending === ')' && bracket === Infinity ? PRINTED_OBJECT : QUOTED_DOCUMENT);
  const prefix = text.slice(0, start);
  if (start <= 0 || start > bracket || !`'")`.includes(ending) || /[\n\r]/.test(body)) return undefined;
  if (!looksLikeLog(prefix) || VALUE_OPENING.test(prefix) || FIRST_OF_FIELDS.test(prefix)) return undefined;
  const part = { start, end: body.length };
  return { parts: [part], reason: prefixReason(prefix), ...fieldsAround(text, part) };
}

/** Log lines that each end with a Python value. Those that hold JSON are left to JSON Lines. */
function pythonRecords(text: string): Surrounded | undefined {
  const parts: Span[] = [];
  const lost: Span[] = [];
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end).trimEnd();
    if (!looksLikeLog(line)) return undefined;
    const from = payloadStart(line);
    if (from === undefined) lost.push({ start, end });
    else if (bracketsEnd(line, from) === line.length) parts.push({ start: start + from, end });
    else return undefined;
  }
  const loss = `Left out ${plural(lost.length, 'log line')} with no value.`;
  const reason = 'Each value has a log prefix before it.';
  return parts.length > 1 ? { parts, reason, ...(lost.length > 0 && { loss, lost }) } : undefined;
}

export function afterLogPrefix(text: string): Surrounded | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const start = payloadStart(head.split(/[\n\r]/, 1)[0]) ?? startBelowLog(head);
  const literal = literalInLine(text, start);
  if (literal || start === undefined) return literal;
  const prefix = text.slice(0, start).trim();
  const payload = head.slice(start);
  const isLog = looksLikeLog(prefix);
  if (FIRST_OF_FIELDS.test(prefix) && (!payload.startsWith('{"') || prefix.includes(' = '))) return undefined;
  const isScript = ASSIGNMENT.test(prefix) || CLASS_AND_OBJECT.test(head);
  if (!isLog && !isScript && !/^(?:\[\s*)?[[{]\s*["']/.test(payload)) return undefined;
  const reason = prefixReason(prefix);
  const upTo = (end: number): Surrounded => ({
    parts: [{ start, end }],
    reason,
    guess: !isLog,
    ...fieldsAround(text, { start, end }),
  });
  const end = bracketsEnd(text, start);
  // An unclosed line with unindented ones after it is the first of several records.
  if (end < 0) return /\n[^\s"'\]}]/.test(text.slice(start)) ? undefined : upTo(text.length);
  const rest = text.slice(end).trim();
  if (rest === '' || rest === ';') return upTo(end);
  if (!isLog && !/^&[^\s{]*$/.test(rest)) return undefined;
  const hasMoreLines = /[\n\r]/.test(text.slice(end).trimEnd());
  if (hasMoreLines && /\{|\]$/m.test(rest))
    return SINGLE_QUOTED.test(payload) ? pythonRecords(text) : undefined;
  if (continuesDocument(rest)) return upTo(text.length);
  const mayBeData = hasMoreLines || /\[[^\]]*[\d,"'[]/.test(rest);
  const note = `The text after the document is left out: ${shorten(rest)}`;
  return {
    ...upTo(end),
    ...fieldsAround(text, { start, end }, mayBeData),
    reason: `${reason} ${note}`,
    guess: true,
  };
}
