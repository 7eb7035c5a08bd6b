import { looksLikeLog, payloadStart } from '../../unwrap/log-prefix.ts';
import { list } from '../../value/build.ts';
import type { Span, Value } from '../../value/model.ts';
import { plural, shorten } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import type { ParseContext } from '../syntax.ts';
import { matchEnd, skipSpace } from './characters.ts';
import { rememberInventory } from './inventory.ts';
import { recoverJson } from './parse.ts';
import { givingUp, MOST_REPAIRS, removal, reportRepairs, type Repair } from './repairs.ts';
import { StrictParser } from './strict-parser.ts';

const REST_OF_LINE = /[^\n\r]*/y;
const SCALAR = /^(?:"[^]*"|-?\d[\d.eE+-]*|true|false|null)$/;
const SAMPLED_LINES = 20;

/** Each line that is not blank, from its first character that is not white space. */
function* linesOf(text: string): Generator<Span> {
  for (let start = skipSpace(text, 0); start < text.length;) {
    const end = matchEnd(REST_OF_LINE, text, start);
    yield { start, end };
    start = skipSpace(text, end);
  }
}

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
  return line[0] !== '{' && looksLikeLog(line) && !/^[[{][[{\s]*\\?["'“]/.test(line.slice(payload));
}

export function parseLines(text: string, { findings, onProgress }: ParseContext): Value {
  const strict = new StrictParser(text, onProgress);
  const wholeValue = (start: number, end: number): Value | undefined => {
    const value = strict.valueAt(start, 1, end);
    return value && skipSpace(text, value.end) >= end ? value : undefined;
  };
  const items: Value[] = [];
  const repairs: Repair[] = [];
  let isStrict = true;
  const prefixes = { count: 0, start: 0, end: 0 };
  const messages = { ...prefixes };
  const tally = (group: typeof prefixes, start: number, end: number): void => {
    if (group.count++ === 0) Object.assign(group, { start, end });
  };

  for (const { start, end } of linesOf(text)) {
    if (repairs.length >= MOST_REPAIRS) {
      repairs.push(givingUp(start));
      break;
    }
    let value = wholeValue(start, end);
    if (!value) {
      const line = text.slice(start, end);
      const from = start + (payloadStart(line) ?? 0);
      value = from > start ? wholeValue(from, end) : undefined;
      if (!value && isLogMessage(line, from - start)) {
        tally(messages, start, end);
        continue;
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
  if (messages.count > 0)
    findings.warning('log-message', `Left out ${plural(messages.count, 'log line')} with no JSON.`, messages);
  const root = list(items, { start: 0, end: text.length });
  if (isStrict) rememberInventory(root, strict.inventory);
  return root;
}

function holdsRecord(line: string): boolean {
  const start = payloadStart(line) ?? 0;
  if (start > 0 && !looksLikeLog(line.slice(0, start))) return false;
  const brackets = line[start] + line.at(-1);
  return brackets === '{}' || brackets === '[]' || SCALAR.test(line);
}

/** Valid JSON never has these signs: it would need a comma between the two lines. */
export function signsOfLines(text: string): string | undefined {
  const body = text.trim();
  if (!body.includes('\n') && !body.includes('\r')) return undefined;
  const lines: string[] = [];
  for (const { start, end } of linesOf(text)) {
    if (text[start] === '#' || text.startsWith('//', start)) continue;
    // An indented line continues the one before it.
    const isIndented = lines.length > 0 && !/[\n\r]/.test(text[start - 1]);
    if (lines.push(isIndented ? '' : text.slice(start, end).trimEnd()) === SAMPLED_LINES) break;
  }
  if (lines.length < 2 || lines[0].startsWith('/*') || /[[{(,]/.test(lines[0].slice(-1))) return undefined;
  const records = lines.map(holdsRecord);
  const count = records.filter(Boolean).length;
  const hasNeighbours = records.some((isRecord, index) => isRecord && records[index + 1]);
  const isLog = count >= 2 && looksLikeLog(lines[0]) && !/^(?:["{]|\[\s*["[{])/.test(lines[0]);
  const hasBadLine =
    records[0] && lines[0][0] === '{' && (lines[1][0] === '{' || records[2]) && !/^[,}\]]/.test(lines[1]);
  return (hasNeighbours && count * 2 >= lines.length) || isLog || hasBadLine
    ? 'its lines each hold a JSON value'
    : undefined;
}
