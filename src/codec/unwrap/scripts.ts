import { shorten } from '../value/strings.ts';
import { bracketsEnd } from './brackets.ts';
import { consoleOutput } from './console.ts';
import { httpBody } from './http.ts';
import { HEAD, type Inside } from './wrapper.ts';
import { afterLogPrefix } from './log-payload.ts';
import { fencedBlock } from './markdown.ts';

/** A wrapper that only surrounds the document. `find` gets text with no white space before it. */
interface Surrounding {
  id: string;
  label: string;
  find(text: string): Inside | undefined;
}

function afterGuard(text: string): Inside | undefined {
  const guard = /^(?:\)\]\}',?|while ?\((?:1|true)\);|for ?\(;;\);|\{\} ?&&)/.exec(text)?.[0];
  if (guard === undefined) return undefined;
  const reason = `The text starts with ${guard} which servers add so that it cannot be run as a script.`;
  return { parts: [{ start: guard.length, end: text.length }], reason };
}

const CALLBACK =
  /^(\/\*\w*\*\/\s*)?(?:typeof [\w$.]+ === 'function' && |[\w$.]+ ?&& ?)?([A-Za-z_$][\w$.]*) ?\(\s*(?=[[{])/;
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
    parts: [{ start, end: end < 0 ? text.length : end }],
    guess: !isScript,
    reason: `The document is the argument of a call to ${shorten(name)}().`,
  };
}

export const SURROUNDINGS: readonly Surrounding[] = [
  { id: 'console', label: 'Console session', find: consoleOutput },
  { id: 'http', label: 'HTTP message', find: httpBody },
  { id: 'script-guard', label: 'Script guard', find: afterGuard },
  { id: 'markdown', label: 'Markdown fence', find: fencedBlock },
  { id: 'jsonp', label: 'JSONP', find: callbackArgument },
  { id: 'log-prefix', label: 'Log prefix', find: afterLogPrefix },
];
