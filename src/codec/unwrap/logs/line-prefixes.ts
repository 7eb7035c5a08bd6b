import type { Span } from '../../value/model.ts';
import { literalPattern, plural, shorten } from '../../value/strings.ts';
import { MOST_LOG_LINES_BEFORE, PREAMBLE_LENGTH } from '../limits.ts';
import { linesOf } from '../lines.ts';
import type { Rewritten, Surrounded } from '../wrapper.ts';
import { sortLines } from './log-lines.ts';

const CLOCK = String.raw`\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?`;
const TIME = String.raw`(?:\d{4}[-/]\d\d[-/]\d\d[T ])?${CLOCK}`;
const LEVEL = 'TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|FATAL|CRITICAL';

/** What programs put before each line of another's output. A prefix is one of these, or several. */
const PIECES = [
  // Compose, foreman and pm2
  String.raw`(?:\d+\|)?[\w.-]+ +\|`,
  // kubectl --prefix, concurrently, and many a logger's tags
  String.raw`\[(?:[\w./:@ -]*[A-Za-z][\w./:@ -]*|${TIME}|\d{1,2}(?=\] [^,\]]))\](?![,\]])`,
  // The container runtime's files, Heroku, and --timestamps
  String.raw`${TIME}(?: std(?:out|err) F| \w+\[[\w.]+\]:)?`,
  // syslog and journalctl
  String.raw`[A-Z][a-z]{2} [ \d]\d ${CLOCK} \S+ [^\s:]+:`,
  // Android's logcat, which Flutter prints too
  String.raw`[VDIWE]/[\w.-]+ *(?:\( *\d+\))?:|flutter:|\d\d-\d\d ${CLOCK} +\d+ +\d+ [VDIWE] [\w.-]+ *:`,
  // Python's logging
  String.raw`(?:${LEVEL})(?::[\w.]+:|:?(?= ))|- (?:[\w.]+ - )?(?:${LEVEL}) -`,
]
  .map((piece) => `(?:${piece})`)
  .join('|');
/** It takes one space after it, so that the indentation stays. */
const KNOWN_PREFIX = new RegExp(`(?:${PIECES})(?:[ \\t]{0,8}(?:${PIECES})){0,5}[ \\t]?`, 'y');

function prefixEnd(prefix: RegExp, text: string, start: number): number {
  prefix.lastIndex = start;
  return prefix.test(text) ? prefix.lastIndex : start;
}

/** Whatever stands before the bracket on the first line, with any number for its numbers: `> `, `+`, `12\t`. */
function prefixOfFirstLine(head: string): RegExp | undefined {
  const prefix = /^([^\n\r"'{]{1,120}?)[ \t]?[[{][ \t]*\r?\n/.exec(head)?.[1];
  const pattern = prefix && literalPattern(prefix).replace(/\d+/g, '\\d+');
  return pattern && /[^\s[]/.test(prefix ?? '') ? new RegExp(`${pattern}[ \\t]?`, 'y') : undefined;
}

/** Most lines must have a known prefix, since the tool's own have none. Any other must be on them all. */
function prefixIn(head: string): RegExp | undefined {
  const lines = [...linesOf(head)].slice(0, MOST_LOG_LINES_BEFORE);
  const countOf = (prefix: RegExp): number =>
    lines.filter(({ start }) => prefixEnd(prefix, head, start) > start).length;
  const own = prefixOfFirstLine(head);
  if (own && lines.length > 2 && countOf(own) === lines.length) return own;
  const count = countOf(KNOWN_PREFIX);
  return count > 1 && count * 3 >= lines.length * 2 ? KNOWN_PREFIX : undefined;
}

/** What is left of each line when a prefix is taken off. */
export function afterLinePrefixes(text: string): Surrounded | Rewritten | undefined {
  const prefix = /^(?:[{"']|\[\s*[[{"'\n\r])/.test(text)
    ? undefined
    : prefixIn(text.slice(0, PREAMBLE_LENGTH));
  if (!prefix) return undefined;
  const lines = [...linesOf(text)];
  const parts: Span[] = lines.map(({ start, end }) => ({
    start: Math.min(prefixEnd(prefix, text, start), end),
    end,
  }));
  const rests = parts.map(({ start, end }) => text.slice(start, end));
  const inner = rests.join('\n');
  const { records } = sortLines(inner);
  // JSON Lines and the log prefix already know a log whose values each fit on one line.
  const spansLines = records.some(({ start, end }) => inner.slice(start, end).includes('\n'));
  const settings = rests.filter((rest) => /^\s*(?:- |[\w.-]+:(?: |$))/.test(rest));
  const isConfig = settings.length * 3 >= rests.length * 2 && !/[[{]\s*["']/.test(inner);
  if (!spansLines && !isConfig && !rests.some((rest) => /[[{]\s*$/.test(rest))) return undefined;
  const first = Math.max(
    0,
    parts.findIndex(({ start }, index) => start > lines[index].start),
  );
  const example = shorten(text.slice(lines[first].start, parts[first].start).trim());
  const count = parts.filter(({ start }, index) => start > lines[index].start).length;
  const about = {
    reason: `Each line starts with a prefix such as ${example}`,
    aside: `Left out the prefix of ${plural(count, 'line')}, such as ${example}`,
    isSeries: records.length > 1,
  };
  // Blanks of unequal width would change the indentation, which is a config file's structure.
  return isConfig ? { content: inner, isCertain: true, ...about } : { parts, ...about };
}
