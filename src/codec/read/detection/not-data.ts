import { json } from '../../syntax/json/syntaxes.ts';
import type { Repair } from '../../syntax/scanning/repairs.ts';
import { looksBinary } from '../../unwrap/bytes/binary.ts';
import { looksLikeLog } from '../../unwrap/logs/log-prefix.ts';
import type { Span } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { SAMPLE_LENGTH } from '../limits.ts';
import { newContext, type Candidate, type Job } from './candidate.ts';
import type { OtherFormat } from './other-formats.ts';

const EMPTY = 'There is nothing to read. Paste JSON, a Python value or a config file, or open a file.';
const ADVICE = 'Paste JSON, a Python value or a config file, or choose a syntax to see its errors.';

const LOOKALIKES: readonly [RegExp, string][] = [
  [
    /^\s*<(?:!doctype html|html|head|body)/i,
    'This is an HTML page, not JSON. A server often sends one for an error or a login.',
  ],
  [
    /^\s*<[?\w]/,
    'This looks like XML, not JSON. Convert it with yq -p xml -o json, or ask the server for application/json.',
  ],
  [/^\s*https?:\/\/\S+\s*$/, 'This is an address. Nothing is ever fetched, so paste what it returns.'],
  [
    /^(?:Bearer )?eyJ[\w-]+\.[\w.-]*\s*$/,
    'This looks like a JSON Web Token (JWT), but it is cut short, or its claims are not JSON.',
  ],
  [/^[\w+/=\n\r-]{40,}$/, 'This looks like base64, but what it holds is not a document.'],
];

/** Python also prints `<Foo object>`, but never a declaration, a closing tag or an empty element. */
export function isMarkup(text: string): boolean {
  return /^\s*<(?:[!?]|[^]*?<\/\w|[^<>]*\/>)/.test(text.slice(0, SAMPLE_LENGTH));
}

/** Whether the faults that JSON finds in a text mean that it never was a document. */
export function isNotData(text: string, repairs: readonly Repair[]): boolean {
  const head = text.slice(0, SAMPLE_LENGTH).trimStart();
  if (!repairs.some(({ code }) => code === 'bare-text' || code === 'stray-text') || /^-?\d+\s*$/.test(head))
    return false;
  if (/^\[[^"'[\]{}]+\] +\w/.test(head) && looksLikeLog(head)) return !head.includes('{');
  return !/^(?:[[{"'“]|\/[/*])|[[{]\s*["'{]/.test(head);
}

function firstLineOf(text: string): Span {
  const start = text.length - text.trimStart().length;
  return { start, end: start + (/^.{0,80}/.exec(text.slice(start))?.[0].length ?? 0) };
}

/** The case for not reading a text. If its format's signs are shared, any syntax that reads it cleanly does better. */
export function refusal({ name, advice, isShared }: OtherFormat, job: Job): Candidate {
  const context = newContext(job);
  const message = `This looks like ${name}, which is not read here. ${advice}`;
  context.findings.error('other-format', message, firstLineOf(job.text));
  const weight = isShared ? 'default' : 'conclusive';
  return {
    syntax: json,
    context,
    value: undefined,
    sign: `it looks like ${name}`,
    weight,
    faults: 1,
    isRefusal: true,
  };
}

/** Gives one message for the whole text, where a list of syntax errors would say nothing. */
export function reportNotData(text: string, findings: Findings): void {
  const head = text.slice(0, SAMPLE_LENGTH);
  const at = firstLineOf(text);
  if (at.start === text.length) return findings.error('empty', EMPTY, { start: 0, end: 0 });
  if (looksBinary(head)) return findings.error('binary', `This is binary data, not text. ${ADVICE}`, at);
  const what =
    LOOKALIKES.find(([sign]) => sign.test(head))?.[1] ?? 'This looks like ordinary text, not data.';
  findings.error('prose', `${what} ${ADVICE}`, at);
}
