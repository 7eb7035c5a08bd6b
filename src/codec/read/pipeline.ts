import { decodeTags } from '../encodings/decode.ts';
import type { ParseContext, Question } from '../syntax/syntax.ts';
import type { EncodingId, SyntaxId } from '../value/ids.ts';
import type { Value } from '../value/model.ts';
import { Findings, type Finding } from '../value/problems.ts';
import { Sources } from '../value/sources.ts';
import type { ReadStep } from '../value/steps.ts';
import type { TraceEntry } from '../value/trace.ts';
import { attempt, type Job } from './candidate.ts';
import { checkOptions } from './check-options.ts';
import { chooseEncoding } from './choose-encoding.ts';
import { applyCustomTypes, convertNumbers } from './numbers-and-custom-types.ts';
import { detectSyntax, type Detected } from './detect-syntax.ts';
import { reportHazards } from './hazards.ts';
import type { ReadOptions } from './read-options.ts';
import { syntaxById } from './registry.ts';
import { documentText, inputAsText } from './unwrap-input.ts';
import { unwrapStrings } from './unwrap-strings.ts';

/** Everything that reading found out. The published `read` gives a part of it. */
export interface Reading {
  value?: Value;
  /** Whether the value was recovered from text with syntax errors. */
  partial: boolean;
  syntax: SyntaxId;
  encoding: EncodingId | 'none';
  steps: ReadStep[];
  /** The input as text: the string given, or the bytes after decompression and decoding. */
  inputText: string;
  /**
   * The texts that spans point into. A wrapper that only surrounds the document is blanked out, so offsets
   * and lines still match `inputText`; after one that rewrites it, such as base64, `inPlace` is false.
   */
  sources: Sources;
  inPlace: boolean;
  findings: Finding[];
  trace: TraceEntry[];
  questions: Question[];
}

/** JSON dialects that allow a bare NaN. In strict JSON it is an error already, and in Python it is no hazard. */
const ALLOW_NON_FINITE: readonly SyntaxId[] = ['jsonc', 'json5', 'jsonl', 'srjson'];

const STRING_WRAPPERS = ['json-string', 'python-string'];
const ROOT = '$';

function parse(job: Job, syntaxId: string): Detected {
  const syntax = syntaxById(syntaxId);
  return syntax ? { ...attempt(syntax, job), reason: 'This syntax was chosen.' } : detectSyntax(job);
}

/** Takes what the syntax gave to what it means, and completes the reading. May throw a `LimitError`. */
function interpret(
  parsed: Value,
  options: ReadOptions,
  { findings, trace, sources }: ParseContext,
  reading: Reading,
): void {
  const { numbers = 'as-written', customTypes = [], idNumbering } = options;
  const paths = (options.unwrapStrings ?? []).filter((path) => path !== ROOT || parsed.kind === 'str');
  const json = unwrapStrings(parsed, paths, findings);
  reportHazards(json, sources, findings, ALLOW_NON_FINITE.includes(reading.syntax));

  const { encoding, step } = chooseEncoding(json, options.encoding);
  reading.encoding = encoding?.id ?? 'none';
  reading.steps.push(step);
  const decoded = encoding ? decodeTags(json, encoding, { customTypes, idNumbering, findings, trace }) : json;
  const keepsNumbers = numbers === 'as-written' || reading.syntax === 'python';
  reading.value = applyCustomTypes(
    keepsNumbers ? decoded : convertNumbers(decoded, json, numbers),
    customTypes,
  );
}

/** A finding about a node that no text spells out stands at the start. */
function withinText(finding: Finding): Finding {
  const placed = finding.start < 0 ? { ...finding, start: 0, end: 0 } : finding;
  return placed.related && placed.related.start < 0 ? { ...placed, related: undefined } : placed;
}

function readOnce(
  input: string | Uint8Array,
  givenOptions: ReadOptions,
  onProgress: Job['onProgress'],
): Reading {
  const early = new Findings();
  const options = checkOptions(givenOptions, early);
  const opened = early.withinLimits(() => inputAsText(input, options));
  const document = opened && early.withinLimits(() => documentText(opened, options));
  const inputText = opened?.text ?? (typeof input === 'string' ? input : '');
  const layer = document ?? opened;
  for (const finding of layer?.findings ?? []) early.add(finding);
  const reading: Reading = {
    partial: false,
    syntax: syntaxById(options.syntax ?? 'auto')?.id ?? 'json',
    encoding: 'none',
    steps: [...(layer?.steps ?? [])],
    inputText,
    sources: new Sources(document?.text ?? inputText),
    inPlace: document?.inPlace ?? true,
    findings: early.all,
    trace: [],
    questions: [],
  };
  if (!document || document.isBinary) return reading;
  const isDamaged = document.findings.some(({ severity }) => severity === 'error');
  if (document.text.trim() === '') {
    const message = 'There is nothing to read. Paste JSON, a Python value or a config file, or open a file.';
    if (!isDamaged) early.error('empty', message, { start: 0, end: 0 });
    return reading;
  }

  const { syntax, context, value, reason, guess } = parse(
    { text: document.text, options, onProgress },
    options.syntax ?? 'auto',
  );
  const { findings, sources, trace, questions } = context;
  const hasErrors = isDamaged || findings.errorCount > 0;
  reading.syntax = syntax.id;
  if (reason)
    reading.steps.push({
      stage: 'syntax',
      id: syntax.id,
      label: syntax.label,
      reason,
      ...(guess && { guess }),
    });
  if (value) findings.withinLimits(() => interpret(value, options, context, reading));
  const partial = hasErrors && reading.value !== undefined;
  return {
    ...reading,
    partial,
    sources,
    trace,
    questions,
    findings: early.all.concat(findings.all).map(withinText),
  };
}

/** Takes input all the way to a value. Bad input gives findings and never throws. */
export function readDocument(
  input: string | Uint8Array,
  options: ReadOptions = {},
  onProgress?: (fraction: number) => void,
): Reading {
  const reading = readOnce(input, options, onProgress);
  const literal = reading.steps.find(({ id }) => STRING_WRAPPERS.includes(id));
  const isBroken = reading.partial || !reading.value;
  if (!literal || !isBroken || options.unwrapStrings?.includes(ROOT)) return reading;

  // The string itself is a valid document, so the faults of what it holds are only offered.
  const keepWrappers = [...(options.keepWrappers ?? []), literal.id];
  const asString = readOnce(input, { ...options, keepWrappers }, onProgress);
  if (!asString.value || asString.partial) return reading;
  const { start, end } = asString.value;
  const message = 'This string seems to hold a document with errors. It stays a string unless you unwrap it.';
  const offer = { action: 'unwrap-string' } as const;
  asString.findings.push({
    severity: 'info',
    code: 'json-in-string',
    message,
    start,
    end,
    path: ROOT,
    offer,
  });
  return asString;
}
