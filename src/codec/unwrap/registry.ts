import { afterLinePrefixes } from './logs/line-prefixes.ts';
import { fieldsAfterPrefix } from './logs/log-fields.ts';
import { recordsAmongLines } from './logs/log-lines.ts';
import { afterLogPrefix } from './logs/log-payload.ts';
import type { Wrapper } from './wrapper.ts';
import { consoleOutput } from './wrappers/console.ts';
import { curlBody } from './wrappers/curl.ts';
import { htmlEntities, nginxEscapes, terminalColours } from './wrappers/escapes.ts';
import { eventData } from './wrappers/event-stream.ts';
import { httpBody, httpChunks } from './wrappers/http.ts';
import { webToken } from './wrappers/jwt.ts';
import { fencedBlock } from './wrappers/markdown.ts';
import { afterReasoning, toolCalls } from './wrappers/model-output.ts';
import { base64, base64Lines, csvCell, percentEncoding } from './wrappers/rewritings.ts';
import { afterGuard, callbackArgument } from './wrappers/scripts.ts';

/** Of each layer, the first that recognises the text is taken off. */
export const WRAPPERS: readonly Wrapper[] = [
  { id: 'ansi', label: 'Terminal colours', decode: terminalColours },
  { id: 'html-entities', label: 'HTML entities', decode: htmlEntities, isLoose: true },
  { id: 'nginx', label: 'nginx escapes', decode: nginxEscapes, isLoose: true },
  { id: 'jwt', label: 'JWT (not verified)', decode: webToken },
  { id: 'csv-cell', label: 'CSV cell', decode: csvCell },
  { id: 'chunked', label: 'HTTP chunks', decode: httpChunks },
  { id: 'base64', label: 'base64', decode: (text) => base64Lines(text) ?? base64(text) },
  { id: 'percent', label: 'Percent-encoding', decode: percentEncoding },
  { id: 'curl', label: 'curl command', find: curlBody },
  { id: 'console', label: 'Console session', find: consoleOutput },
  { id: 'http', label: 'HTTP message', find: httpBody },
  { id: 'sse', label: 'Server-sent events', find: eventData },
  { id: 'reasoning', label: "Model's reasoning", find: afterReasoning },
  { id: 'tool-call', label: 'Tool call', find: toolCalls, isLoose: true },
  { id: 'script-guard', label: 'Script guard', find: afterGuard },
  { id: 'markdown', label: 'Markdown fence', find: fencedBlock },
  { id: 'jsonp', label: 'JSONP', find: callbackArgument },
  { id: 'line-prefix', label: 'Prefix on each line', find: afterLinePrefixes },
  { id: 'log-lines', label: 'Log lines', find: recordsAmongLines, isLoose: true },
  {
    id: 'log-prefix',
    label: 'Log prefix',
    find: (text) => fieldsAfterPrefix(text) ?? afterLogPrefix(text),
    isLoose: true,
  },
];
