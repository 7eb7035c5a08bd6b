import type { Span } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { mayBeMixed } from '../bare.ts';
import { bracketsEnd } from '../brackets.ts';
import { MOST_UNCLOSED_RECORDS, PREAMBLE_LENGTH } from '../limits.ts';
import { lineEnd, linesOf } from '../lines.ts';
import type { Surrounded } from '../wrapper.ts';
import { looksLikeLog, payloadStart } from './log-prefix.ts';

const RECORD_OPENING = /(?:\[\s*)?\{\s*["'}]/y;
const WHOLE_ARRAY = /^\[(?:[\d\s,.-]*|\s*["[].*)\]$/;
const SCALAR = /^(?:"[^"]*"|-?\d[\d.eE+-]*|true|false|null)$/;
/** A member, a bracket or the end of a torn record, which is damage and not a log's words. */
const FRAGMENT = /^(?:"?[^"]*"\s*:|'[^']*'\s*:|[\]}],?$|[[{,]$|[^{]*"[^{]*\}$)/;
/** Of Python, Node, Java, .NET, Go and Ruby. */
const STACK_TRACE =
  /^\s*(?:Traceback \(most|File ".*", line \d|at \S.*[\d)](?: \{)?$|goroutine \d+ \[|from \S+:\d+:in )/m;
/** What each of those lines holds. */
const TRACE_WORDS = /Traceback \(|File "|at (?<=^\s*at )|goroutine \d|:in /m;
/** Source code and config files also have objects on lines of their own. */
const CODE = /^(?:(?:const|let|var|import|export|return|def|class) |[\w.]+ ?= ?[[{(]|[\w.]+\($|\/[/*]|#)/;

interface SortedLines {
  /** Each from its line's start. One that closes may run over several lines. */
  records: Span[];
  /** The runs of lines between them. */
  others: Span[];
  otherLines: string[];
}

/** Tells the lines that hold records from the rest. */
export function sortLines(text: string): SortedLines {
  const sorted: SortedLines = { records: [], others: [], otherLines: [] };
  let unclosed = 0;
  let run: Span | undefined;
  for (const { start, end } of linesOf(text)) {
    if (start < (sorted.records.at(-1)?.end ?? 0)) continue;
    const line = text.slice(start, end).trimEnd();
    const payload = line[0] === '{' ? 0 : (payloadStart(line) ?? 0);
    const from = payload > 0 && looksLikeLog(line.slice(0, payload)) ? payload : 0;
    RECORD_OPENING.lastIndex = start + from;
    if (RECORD_OPENING.test(text) || WHOLE_ARRAY.test(line.slice(from))) {
      // Each search for a bracket that never comes reads the rest of the text.
      const goesOn = /[[{,]$/.test(line) && unclosed < MOST_UNCLOSED_RECORDS;
      const closing = goesOn ? bracketsEnd(text, start + from) : end;
      if (closing < 0) unclosed++;
      sorted.records.push({ start, end: closing <= end ? end : lineEnd(text, closing) });
      run = undefined;
    } else {
      if (!run) sorted.others.push((run = { start, end }));
      run.end = end;
      sorted.otherLines.push(line);
    }
  }
  return sorted;
}

/** Only a stack trace makes a log of a text that opens as code, so without one its lines need no sorting. */
function isSourceCode(text: string): boolean {
  const firstLine = text.slice(0, PREAMBLE_LENGTH).split(/[\n\r]/, 1)[0];
  return CODE.test(firstLine) && !looksLikeLog(firstLine) && !TRACE_WORDS.test(text);
}

/** The JSON records of a log, without the plain lines and stack traces between them. */
export function recordsAmongLines(text: string): Surrounded | undefined {
  if (/^["'(<]/.test(text) || !mayBeMixed(text) || isSourceCode(text)) return undefined;
  const { records, others, otherLines } = sortLines(text);
  if (records.length === 0 || otherLines.every((line) => SCALAR.test(line))) return undefined;
  const textOf = ({ start, end }: Span): string => text.slice(start, end).trimEnd();
  // RSON puts empty brackets on lines of their own, with their items below.
  if (records.every((record) => /^\s*(?:\{\}|\[\])$/.test(textOf(record)))) return undefined;
  const isTraced = others.some((run) => STACK_TRACE.test(textOf(run)));
  const isDocument = (): boolean =>
    records.some((record) => textOf(record).endsWith(',')) ||
    otherLines.some((line) => FRAGMENT.test(line) || CODE.test(line));
  if (!isTraced && isDocument()) return undefined;
  // JSON Lines and the log prefix pass over a logger's lines themselves, unless a prefix's blanks indent them.
  const isIndented = text[(records.at(-1)?.start ?? 0) - 1] === ' ';
  const hasPrefixes = records.every((record) => payloadStart(textOf(record)) !== undefined);
  if (hasPrefixes && !isIndented && otherLines.every(looksLikeLog)) return undefined;
  // One document among words is a log only when the words say so.
  if (records.length === 1 && !isTraced && !isIndented && !otherLines.some(looksLikeLog)) return undefined;
  return {
    parts: records,
    reason: 'Lines of plain text stand among the JSON.',
    isSeries: records.length > 1,
    loss: `Left out ${plural(otherLines.length, 'line')} with no JSON${isTraced ? ', with a stack trace' : ''}.`,
    lost: others,
  };
}
