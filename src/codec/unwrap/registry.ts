import { consoleOutput } from './console.ts';
import { httpBody, httpChunks } from './http.ts';
import { afterLogPrefix } from './log-payload.ts';
import { fencedBlock } from './markdown.ts';
import { base64, base64Lines, csvCell, percentEncoding } from './rewritings.ts';
import { afterGuard, callbackArgument } from './scripts.ts';
import type { Wrapper } from './wrapper.ts';

/** Of each layer, the first that recognises the text is taken off. */
export const WRAPPERS: readonly Wrapper[] = [
  { id: 'csv-cell', label: 'CSV cell', decode: csvCell },
  { id: 'chunked', label: 'HTTP chunks', decode: httpChunks },
  { id: 'base64', label: 'base64', decode: (text) => base64Lines(text) ?? base64(text) },
  { id: 'percent', label: 'Percent-encoding', decode: percentEncoding },
  { id: 'console', label: 'Console session', find: consoleOutput },
  { id: 'http', label: 'HTTP message', find: httpBody },
  { id: 'script-guard', label: 'Script guard', find: afterGuard },
  { id: 'markdown', label: 'Markdown fence', find: fencedBlock },
  { id: 'jsonp', label: 'JSONP', find: callbackArgument },
  { id: 'log-prefix', label: 'Log prefix', find: afterLogPrefix },
];
