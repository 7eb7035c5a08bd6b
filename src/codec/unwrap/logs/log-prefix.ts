import { LOG_PREFIX_LENGTH } from '../limits.ts';

/** A time, a date, a level, a colour code, a `[tag]`, Compose's `name |`, grep's `file:1:`, an event's or Lambda's words. */
const LOG_MARK =
  // eslint-disable-next-line no-control-regex -- terminals colour logs with the escape character
  /\d:\d\d:\d\d|\d{4}[-/]\d\d[-/]\d\d|\b(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|FATAL|CRITICAL)\b|\u001b\[|^\[[\w./:@ -]*[a-z][\w./:@ -]*\]|^[\w.-]+ +\| |^[\w/-]*\.[a-z]+:\d+:|^data: (?:$|\[DONE\])|^event: [\w.-]+\s*$|^[A-Z]+ RequestId: /;

/** What may stand in a prefix whole: a colour code, a `[tag]` or `{tag}` with more after it, (…) or "…". */
const GROUP =
  // eslint-disable-next-line no-control-regex -- as above
  /\u001b\[[\d;]*m|\[(?!\s*["'{[])[^[\]{}]*\](?=\s*[^\s,\]}])|\{(?:[\w.=, -]+|[\w/-]+\.\w+:\d+)\}(?=\s*[^\s,\]}])|\([^()]*\)|"[^"]*"/y;

export function looksLikeLog(text: string): boolean {
  return LOG_MARK.test(text.slice(0, LOG_PREFIX_LENGTH));
}

/** Whether the text after a payload is more data, or the rest of one that closed too soon, and not a log's words. */
export function continuesDocument(rest: string): boolean {
  return /^[,\s]*["'\]}]|\{/.test(rest) || /[\]}]/.test(rest.replace(/\[[^[\]]*\]/g, ''));
}

/** Where the object or array in a line begins, when other text comes before it. */
export function payloadStart(line: string): number | undefined {
  const head = line.slice(0, LOG_PREFIX_LENGTH);
  // These open a comment, a string or the rest of a document.
  if (/^\s*(?:\/[/*]|[#"'“”‘,:\]}(])/.test(head)) return undefined;
  for (let at = 0; at < head.length;) {
    GROUP.lastIndex = at;
    if (GROUP.test(head)) {
      at = GROUP.lastIndex;
    } else if (head[at] === '{' || head[at] === '[') {
      const prefix = head.slice(0, at);
      return /\p{L}/u.test(prefix) || looksLikeLog(prefix) ? at : undefined;
    } else if ('("'.includes(head[at++])) {
      // What follows is inside a call or a string.
      return undefined;
    }
  }
  return undefined;
}
