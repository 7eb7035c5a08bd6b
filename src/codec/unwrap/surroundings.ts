import type { Span } from '../value/model.ts';
import { shorten } from '../value/strings.ts';
import { bracketsEnd } from './brackets.ts';
import { looksLikeLog, payloadStart } from './log-prefix.ts';

/** The part of a text that is the document, and why. */
export interface Inside extends Span {
  reason: string;
  guess?: boolean;
}

/** A wrapper that only surrounds the document. `find` gets text with no white space before it. */
export interface Surrounding {
  id: string;
  label: string;
  find(text: string): Inside | undefined;
}

/** How much text may come before the document. */
const HEAD = 16_384;

const START_LINE = /^(?:HTTP\/\d(?:\.\d)? \d{3}|[A-Z]{3,7} \S+ HTTP\/\d)/;
const HEADER_LINES = /^(?:[\w-]+: .*\r?\n)+\r?\n(?=\s*[[{])/;

function httpBody(text: string): Inside | undefined {
  const head = text.slice(0, HEAD);
  const bareHeaders = /^content-(?:type|length):/im.test(HEADER_LINES.exec(head)?.[0] ?? '');
  if (!bareHeaders && !START_LINE.test(head)) return undefined;
  const gap = /\r?\n[ \t]*\r?\n|\n(?=[[{])/.exec(head);
  const reason = 'HTTP headers come before the body.';
  return gap ? { start: gap.index + gap[0].length, end: text.length, reason } : undefined;
}

function fencedBlock(text: string): Inside | undefined {
  const reason = 'The document is inside a Markdown code fence.';
  const head = text.slice(0, HEAD);
  const fence = /^(`{3,9}|~{3,9})[^\n\r`{[]*[\n\r]+/m.exec(head);
  if (!fence) {
    const inline = /^(`{1,3})(?:json\w? ?)?(?=[[{])/.exec(head);
    const end = text.trimEnd().length - (inline?.[1].length ?? 0);
    return inline && text.startsWith(inline[1], end) ? { start: inline[0].length, end, reason } : undefined;
  }
  // A fence inside a document's own comment or long string is its content.
  if (/^[["'(]|\{|"""|'''|\/\*/.test(head.slice(0, fence.index))) return undefined;
  const start = fence.index + fence[0].length;
  const closing = new RegExp(`^[ \\t]{0,8}${fence[1]}|${fence[1]}[ \\t]{0,8}$`, 'gm');
  closing.lastIndex = start;
  return { start, end: closing.exec(text)?.index ?? text.length, reason };
}

function afterGuard(text: string): Inside | undefined {
  const guard = /^(?:\)\]\}',?|while ?\((?:1|true)\);|for ?\(;;\);)/.exec(text)?.[0];
  if (guard === undefined) return undefined;
  const reason = `The text starts with ${guard} which servers add so that it cannot be run as a script.`;
  return { start: guard.length, end: text.length, reason };
}

const CALLBACK =
  /^(\/\*\*\/ ?)?(?:typeof [\w$.]+ === 'function' && |[\w$.]+ ?&& ?)?([A-Za-z_$][\w$.]*) ?\(\s*(?=[[{])/;
/** Python prints these around a list or dict, and a class's name starts with a capital. */
const PYTHON_CALL =
  /^(?:np|numpy|collections)\.|(?:^|\.)(?:[A-Z]\w*|(?:frozen)?(?:set|dict)|tuple|list|deque|defaultdict|(?:masked_|byte|nd)?array|matrix|tensor|bytes|mappingproxy|environ|o?dict_\w+)$/;

function callbackArgument(text: string): Inside | undefined {
  const call = CALLBACK.exec(text.slice(0, HEAD));
  if (!call) return undefined;
  const [{ length: start }, comment, name] = call;
  const end = bracketsEnd(text, start);
  const rest = end < 0 ? '' : text.slice(end).trim();
  const isScript = comment !== undefined || rest.endsWith(';') || /callback|jsonp|jquery/i.test(name);
  if (!isScript && (PYTHON_CALL.test(name) || /^[\s[{]*'/.test(text.slice(start, start + 100))))
    return undefined;
  if (end >= 0 && !/^\)\s*;?$/.test(rest)) return undefined;
  return {
    start,
    end: end < 0 ? text.length : end,
    reason: `The document is the argument of a call to ${shorten(name)}().`,
  };
}

const ASSIGNMENT = /^(?:(?:export )?(?:const|let|var) [\w$]+ ?=|module\.exports ?=|export default)$/;
const LOG_LINE_START = /^(?:\[[^"'[\]{}]+\] *[^\s,\]]|\d{4}[-/]|\d\d:\d\d|[A-Z]{4,8}\b)/;

/** Where the document starts when log lines with no payload come first. */
function startBelowLog(head: string): number | undefined {
  let offset = 0;
  for (const line of head.split('\n', 20)) {
    const start = payloadStart(line) ?? (/^(?:\{|\[\s*(?:["[{]|$))/.test(line) ? 0 : undefined);
    if (start !== undefined) return offset > 0 ? offset + start : undefined;
    if (!LOG_LINE_START.test(line) || !looksLikeLog(line)) return undefined;
    offset += line.length + 1;
  }
  return undefined;
}

function afterLogPrefix(text: string): Inside | undefined {
  const head = text.slice(0, HEAD);
  const start = payloadStart(head.split(/[\n\r]/, 1)[0]) ?? startBelowLog(head);
  if (start === undefined) return undefined;
  const prefix = text.slice(0, start).trim();
  const isLog = looksLikeLog(prefix);
  if (!isLog && !ASSIGNMENT.test(prefix) && !/^(?:\[\s*)?[[{]\s*["']/.test(head.slice(start)))
    return undefined;
  const found = `The text before the document looks like a log prefix: ${shorten(prefix)}`;
  const end = bracketsEnd(text, start);
  // An unclosed line with unindented ones after it is the first of several records.
  if (end < 0)
    return /\n[^\s"'\]}]/.test(text.slice(start))
      ? undefined
      : { start, end: text.length, reason: found, guess: !isLog };
  const rest = text.slice(end).trim();
  if (rest === '' || rest === ';') return { start, end, reason: found, guess: !isLog };
  if (!isLog || /\{|^[,\]}]|\]$/.test(rest)) return undefined;
  return { start, end, reason: `${found} The text after it is left out too: ${shorten(rest)}`, guess: true };
}

export const SURROUNDINGS: readonly Surrounding[] = [
  { id: 'http', label: 'HTTP message', find: httpBody },
  { id: 'script-guard', label: 'Script guard', find: afterGuard },
  { id: 'markdown', label: 'Markdown fence', find: fencedBlock },
  { id: 'jsonp', label: 'JSONP', find: callbackArgument },
  { id: 'log-prefix', label: 'Log prefix', find: afterLogPrefix },
];
