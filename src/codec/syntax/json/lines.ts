import { bracketsEnd } from '../../unwrap/brackets.ts';
import { lineEnd, linesOf } from '../../unwrap/lines.ts';
import { continuesDocument, looksLikeLog, payloadStart } from '../../unwrap/logs/log-prefix.ts';
import { list, NOWHERE } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import { plural, shorten } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import { SYNTAX_LIMITS } from '../limits.ts';
import { skipSpace } from '../scanning/characters.ts';
import { givingUp, removal, reportRepairs, type Repair } from '../scanning/repairs.ts';
import type { ParseContext } from '../syntax.ts';
import { rememberInventory } from './inventory.ts';
import { parseEmbeddedJson, recoverJson } from './parse.ts';
import { StrictParser } from './strict-parser.ts';

const SCALAR = /^(?:"[^]*"|-?\d[\d.eE+-]*|true|false|null)$/;
const RECORD_OPENING = /^\[\{|^[[{][[{\s]*(?:\\?["'“]|$)/;
const SAMPLED_LINES = 20;
/** How far into a log the indented lines of its records are passed over. */
const LOG_SAMPLE = 1 << 16;
const SIGN = 'its lines each hold a JSON value';

function shift(span: Span, by: number): void {
  if (span.start < 0) return;
  span.start += by;
  span.end += by;
}

/** Recovers a broken line by itself, so that its fault cannot reach the next. */
function recoverLine(text: string, { start, end }: Span, repairs: Repair[]): Value | undefined {
  const line = text.slice(start, end);
  const recovery = /^[[{]/.test(line) ? recoverJson(line, 'jsonl') : undefined;
  if (!recovery?.value) {
    const message = `Expected one JSON value on this line, but found ${shorten(line, 40)}`;
    repairs.push({ code: 'not-json-line', message, start, end, edits: [removal(start, end)] });
    return undefined;
  }
  visit(recovery.value, (node) => {
    shift(node, start);
    if (node.kind === 'dict') for (const key of node.keys) shift(key, start);
  });
  for (const repair of recovery.repairs) {
    for (const span of [repair, repair.related, ...repair.edits]) if (span) shift(span, start);
    repairs.push({
      ...repair,
      offer: undefined,
      message: repair.message.replace('The input ends', 'The line ends'),
    });
  }
  return recovery.value;
}

/** Tells a log's own words, brackets and all, from a broken record that starts at `payload`. */
function isLogMessage(line: string, payload: number): boolean {
  return line[0] !== '{' && looksLikeLog(line) && !RECORD_OPENING.test(line.slice(payload));
}

/** `[NaN, 1.5]` is a row as Python writes it, though it starts as `[INFO]` does. */
const isNonFiniteRow = (line: string): boolean =>
  /^\[.*(?:NaN|Infinity)/s.test(line) && parseEmbeddedJson(line, NOWHERE, true) !== undefined;

export function parseLines(text: string, { findings, onProgress, isSeries }: ParseContext): Value {
  const strict = new StrictParser(text, onProgress);
  const wholeValue = (start: number, end: number): Value | undefined => {
    const value = strict.valueAt(start, 1, end);
    return value && skipSpace(text, value.end) >= end ? value : undefined;
  };
  const wholeLines = (start: number): Value | undefined => {
    const value = strict.valueAt(start, 1);
    return value && skipSpace(text, value.end) >= lineEnd(text, value.end) ? value : undefined;
  };
  /** In a log, a record may run over several lines, and words may follow it. */
  const loggedValue = (start: number): Value | undefined => {
    const value = strict.valueAt(start, 1);
    return value && !continuesDocument(text.slice(value.end, lineEnd(text, value.end))) ? value : undefined;
  };
  const items: Value[] = [];
  const repairs: Repair[] = [];
  let isStrict = true;
  const prefixes = { count: 0, start: 0, end: 0 };
  const suffixes = { ...prefixes };
  const messages = { ...prefixes };
  const tally = (group: typeof prefixes, start: number, end: number): void => {
    if (group.count++ === 0) Object.assign(group, { start, end });
  };

  for (const { start, end } of linesOf(text)) {
    if (start < (items.at(-1)?.end ?? 0)) continue;
    if (repairs.length >= SYNTAX_LIMITS.repairs) {
      repairs.push(givingUp(start, repairs.length));
      break;
    }
    let value = wholeValue(start, end) ?? (isSeries ? wholeLines(start) : undefined);
    if (!value) {
      const line = text.slice(start, end);
      const isRow = isNonFiniteRow(line);
      const from = start + (isRow ? 0 : (payloadStart(line) ?? 0));
      value = from > start ? wholeValue(from, end) : undefined;
      if (!value && !isRow && isLogMessage(line, from - start)) {
        tally(messages, start, end);
        continue;
      }
      if (!value && from > start && looksLikeLog(line.slice(0, from - start))) {
        value = loggedValue(from);
        const after = value ? lineEnd(text, value.end) : 0;
        if (value && skipSpace(text, value.end) < after) tally(suffixes, value.end, after);
      }
      if (from > start) tally(prefixes, start, from);
      isStrict &&= value !== undefined;
      value ??= recoverLine(text, { start: from, end }, repairs);
    }
    if (value) items.push(value);
  }

  reportRepairs(repairs, findings);
  if (prefixes.count > 0)
    findings.info('log-prefix', `Skipped a log prefix on ${plural(prefixes.count, 'line')}.`, prefixes);
  if (suffixes.count > 0)
    findings.warning(
      'log-suffix',
      `Left out the text after the JSON on ${plural(suffixes.count, 'line')}.`,
      suffixes,
    );
  if (messages.count > 0)
    findings.warning('log-message', `Left out ${plural(messages.count, 'log line')} with no JSON.`, messages);
  const root = list(items, { start: 0, end: text.length });
  if (isStrict) rememberInventory(root, strict.inventory);
  return root;
}

function holdsRecord(line: string): boolean {
  const start = payloadStart(line) ?? 0;
  if (start > 0 && !looksLikeLog(line.slice(0, start))) return false;
  if (start > 0 && RECORD_OPENING.test(line.slice(start))) return true;
  const brackets = line[start] + line.at(-1);
  return brackets === '{}' || brackets === '[]' || SCALAR.test(line);
}

const isLog = (firstLine: string): boolean =>
  !/^(?:["{]|\[\s*["[{])/.test(firstLine) && looksLikeLog(firstLine);

/** Whether the bracket that opens the text is closed only by its last character, as in one document. */
const closesAcrossLines = (body: string): boolean =>
  /^[[{]/.test(body) && bracketsEnd(body, 0) === body.length;

/** Valid JSON never has these signs: it would need a comma between the two lines. */
export function signsOfLines(text: string): string | undefined {
  const body = text.trim();
  if (!body.includes('\n') && !body.includes('\r')) return undefined;
  const lines: string[] = [];
  for (const { start, end } of linesOf(text)) {
    if (text[start] === '#' || text.startsWith('//', start)) continue;
    // An indented line continues the one before it.
    const isIndented = lines.length > 0 && !/[\n\r]/.test(text[start - 1]);
    if (isIndented && end < LOG_SAMPLE && isLog(lines[0])) continue;
    if (lines.push(isIndented ? '' : text.slice(start, end).trimEnd()) === SAMPLED_LINES) break;
  }
  if (lines.length < 2 || lines[0].startsWith('/*')) return undefined;
  const records = lines.map(holdsRecord);
  const count = records.filter(Boolean).length;
  const hasNeighbours = records.some((isRecord, index) => isRecord && records[index + 1]);
  if (count >= 2 && isLog(lines[0])) return SIGN;
  if (/[[{(,]/.test(lines[0].slice(-1))) return undefined;
  const hasBadLine =
    records[0] && lines[0][0] === '{' && (lines[1][0] === '{' || records[2]) && !/^[,}\]]/.test(lines[1]);
  const hasRecords = (hasNeighbours && count * 2 >= lines.length) || hasBadLine;
  return hasRecords && !closesAcrossLines(body) ? SIGN : undefined;
}
