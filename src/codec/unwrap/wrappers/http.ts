import { fromLatin1, toLatin1, toUtf8 } from '../../value/bytes.ts';
import { PREAMBLE_LENGTH } from '../limits.ts';
import { linesOf } from '../lines.ts';
import type { Rewritten, Surrounded } from '../wrapper.ts';

const START_LINE = /^(?:HTTP\/\d(?:\.\d)? \d{3}|[A-Z]{3,7} \S+ HTTP\/\d)/;
const HEADER_LINES = /^(?:[\w-]+: .*\r?\n)+\r?\n(?=\s*(?:[[{]|data:|event:))/;

const CURL_OPENING = /^(?:[*<>] |Note: |% Total)/;
const CURL_SIGN = /^(?:< HTTP\/\d|\s*% Total +% Received)/m;
/** A remark, a header, a count of bytes or a line of the progress meter. */
const CURL_LINE =
  /^(?:[*<>](?: |$)|Note: |[{}] \[\d+ bytes data\]|% Total|Dload |\d+ +[\d.]+[kMG]? +\d+ [^[{]*$)/;
/** A body with no final line break has curl's last remark on its own line. */
const CURL_ENDING = /\* (?:Connection #\d|Closing connection|Leftovers)[^"]*$/;

function inCurlReport(text: string): Surrounded | undefined {
  if (!CURL_OPENING.test(text) || !CURL_SIGN.test(text.slice(0, PREAMBLE_LENGTH))) return undefined;
  const parts = [];
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end);
    if (!CURL_LINE.test(line))
      parts.push({ start, end: end - (CURL_ENDING.exec(line.slice(-200))?.[0].length ?? 0) });
  }
  return parts.length > 0 ? { parts, reason: "curl's own report surrounds the body." } : undefined;
}

export function httpBody(text: string): Surrounded | undefined {
  const head = text.slice(0, PREAMBLE_LENGTH);
  const bareHeaders = /^content-(?:type|length):/im.test(HEADER_LINES.exec(head)?.[0] ?? '');
  if (!bareHeaders && !START_LINE.test(head)) return inCurlReport(text);
  const gap = /\r?\n[ \t]*\r?\n|\n(?=[[{])/.exec(head);
  if (!gap) return undefined;
  const parts = [{ start: gap.index + gap[0].length, end: text.length }];
  return { parts, reason: 'HTTP headers come before the body.' };
}

/** The body that was sent as these chunks, if each has exactly the size that it declares. */
export function httpChunks(text: string): Rewritten | undefined {
  if (!/^[\da-f]{1,8}\r?\n[[{]/i.test(text) || !text.endsWith('\n0')) return undefined;
  const bytes = toLatin1(toUtf8(text));
  const sizeLine = /(?:^|\r?\n)([\da-f]{1,8})(?:\r?\n|$)/iy;
  const chunks: string[] = [];
  const reason = 'The text is in chunks that each start with their size, as HTTP sends them.';
  for (let match = sizeLine.exec(bytes); match; match = sizeLine.exec(bytes)) {
    const size = parseInt(match[1], 16);
    if (size === 0 && sizeLine.lastIndex === bytes.length)
      return { content: fromLatin1(chunks.join('')), reason };
    if (size === 0 || sizeLine.lastIndex + size > bytes.length) break;
    chunks.push(bytes.slice(sizeLine.lastIndex, (sizeLine.lastIndex += size)));
  }
  return undefined;
}
