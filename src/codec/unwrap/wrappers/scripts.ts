import { shorten } from '../../value/strings.ts';
import { bracketsEnd } from '../brackets.ts';
import { PREAMBLE_LENGTH } from '../limits.ts';
import type { Surrounded } from '../wrapper.ts';

export function afterGuard(text: string): Surrounded | undefined {
  const guard = /^(?:\)\]\}',?|while ?\((?:1|true)\);|for ?\(;;\);|\{\} ?&&)/.exec(text)?.[0];
  if (guard === undefined) return undefined;
  const reason = `The text starts with ${guard} which servers add so that it cannot be run as a script.`;
  return { parts: [{ start: guard.length, end: text.length }], reason };
}

const CALLBACK =
  /^(\/\*\w*\*\/\s*)?(?:typeof [\w$.]+ === 'function' && |[\w$.]+ ?&& ?)?([A-Za-z_$][\w$.]*) ?\(\s*(?=[[{])/;
/** Python prints these around a list or dict, and a class's name starts with a capital. */
const PYTHON_CALL =
  /^(?:np|numpy|collections)\.|(?:^|\.)(?:[A-Z]\w*|(?:frozen)?(?:set|dict)|tuple|list|deque|defaultdict|(?:masked_|byte|nd)?array|dtype|matrix|tensor|bytes|mappingproxy|environ|o?dict_\w+)$/;
/** A call that writes JSON is a program, and names the library to show. */
const WRITER_CALL = /\.dumps$|^jsonpickle\.encode$/;

export function callbackArgument(text: string): Surrounded | undefined {
  const call = CALLBACK.exec(text.slice(0, PREAMBLE_LENGTH));
  if (!call) return undefined;
  const [{ length: start }, comment, name] = call;
  if (WRITER_CALL.test(name)) return undefined;
  const end = bracketsEnd(text, start);
  const rest = end < 0 ? '' : text.slice(end).trim();
  const isScript = comment !== undefined || rest.endsWith(';') || /callback|jsonp|jquery/i.test(name);
  if (!isScript && (PYTHON_CALL.test(name) || /^[\s[{(]*'/.test(text.slice(start, start + 100))))
    return undefined;
  if (end >= 0 && !/^\)\s*;?$/.test(rest)) return undefined;
  return {
    parts: [{ start, end: end < 0 ? text.length : end }],
    guess: !isScript,
    reason: `The document is the argument of a call to ${shorten(name)}().`,
  };
}
