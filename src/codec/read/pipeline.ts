// input → text → document (wrappers off) → candidates → the winner's value → tags read → value

import { offerEncodings } from '../encodings/detect.ts';
import type { ParseContext, Question } from '../syntax/syntax.ts';
import type { Assumption } from '../value/assumptions.ts';
import type { EncodingId, SyntaxId } from '../value/ids.ts';
import type { Value } from '../value/model.ts';
import { Findings, isError, type Finding } from '../value/problems.ts';
import type { Sources } from '../value/sources.ts';
import type { ReadStep } from '../value/steps.ts';
import type { TraceEntry } from '../value/trace.ts';
import { checkOptions } from './check-options.ts';
import { chooseEncoding } from './choose-encoding.ts';
import { newContext, type Job } from './detection/candidate.ts';
import { chooseCandidate, explainChoice } from './detection/choose-candidate.ts';
import { withLookalikes } from './detection/lookalikes.ts';
import { reportNotData } from './detection/not-data.ts';
import { proposeCandidates } from './detection/propose-candidates.ts';
import type { DocumentText } from './document-text.ts';
import { reportHazards } from './hazards.ts';
import { meaningOf } from './meaning.ts';
import type { ReadOptions } from './options.ts';
import { askAheadIfLarge } from './parts-ahead.ts';
import { syntaxById } from './registry.ts';
import { documentsIn, openInput } from './unwrap-input.ts';
import { offerToUnwrap, unwrapAt } from './unwrap-strings.ts';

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
  assumptions: Assumption[];
  trace: TraceEntry[];
  questions: Question[];
}

/** JSON dialects that allow a bare NaN. In strict JSON it is an error already, and in Python it is no hazard. */
const ALLOW_NON_FINITE: readonly SyntaxId[] = ['jsonc', 'json5', 'jsonl', 'srjson'];

type TextReading = Omit<Reading, 'inputText'>;

const isWhole = ({ value, partial }: TextReading): boolean => value !== undefined && !partial;

/** Takes input all the way to a value. Bad input gives findings, and only `MissingParts` is thrown. */
export function readDocument(
  input: string | Uint8Array,
  givenOptions: ReadOptions = {},
  onProgress?: Job['onProgress'],
): Reading {
  const misuse = new Findings();
  const options = checkOptions(givenOptions, misuse);
  askAheadIfLarge(input);
  const opened = openInput(input, options);
  const readings: TextReading[] = [];
  for (const document of documentsIn(opened, options)) {
    askAheadIfLarge(document.text);
    readings.push(readText(document, options, onProgress));
    if (readings.some(isWhole)) break;
  }
  const reading = readings.find(isWhole) ?? readings[0];
  const findings = misuse.all.concat(reading.findings).map(withinText);
  return { inputText: opened.text, ...reading, findings };
}

function readText(document: DocumentText, options: ReadOptions, onProgress: Job['onProgress']): TextReading {
  const job = { text: document.text, options, onProgress, isSeries: document.isSeries };
  const chosen = syntaxById(options.syntax ?? 'auto');
  const isDamaged = document.findings.some(isError);
  const hasText = !document.isUnreadable && document.text.trim() !== '';
  const best = hasText ? chooseCandidate(proposeCandidates(job, chosen)) : undefined;
  const choice = best && !chosen ? withLookalikes(best, job) : best;
  const winner = choice?.winner;
  const context = winner?.context ?? newContext(job);
  const { findings, sources, trace, questions } = context;
  if (!winner && (hasText || !isDamaged)) reportNotData(document.text, findings);

  const hasErrors = isDamaged || findings.errorCount > 0;
  const reading: TextReading = {
    partial: false,
    syntax: (winner?.syntax ?? chosen)?.id ?? 'json',
    encoding: 'none',
    steps: document.steps.concat(choice && !choice.winner.isRefusal ? explainChoice(choice) : []),
    sources,
    inPlace: !document.isRewritten,
    findings: document.findings,
    assumptions: findings.assumptions,
    trace,
    questions,
  };
  const parsed = winner?.value;
  if (parsed) findings.withinLimits(() => interpret(parsed, options, context, reading));
  if (reading.value && document.isKeptString) offerToUnwrap(reading.value, findings);
  const partial = hasErrors && reading.value !== undefined;
  const isWrapped = document.steps.some(({ stage }) => stage === 'wrapper');
  const found = isWrapped ? findings.all.map(withoutSyntaxOffer) : findings.all;
  return { ...reading, partial, findings: reading.findings.concat(found) };
}

/** Naming a syntax leaves every wrapper on, so it would not give the reading that is offered. */
function withoutSyntaxOffer(finding: Finding): Finding {
  return finding.offer?.action === 'use-syntax' ? { ...finding, offer: undefined } : finding;
}

/** Takes what the syntax gave to what it means, and completes the reading. May throw a `LimitError`. */
function interpret(
  parsed: Value,
  options: ReadOptions,
  { findings, trace, sources }: ParseContext,
  reading: TextReading,
): void {
  const paths = (options.unwrapStrings ?? []).filter((path) => path !== '$' || parsed.kind === 'str');
  const json = unwrapAt(parsed, paths, findings);
  reportHazards(json, sources, findings, ALLOW_NON_FINITE.includes(reading.syntax));

  const { encoding, step } = chooseEncoding(json, options.encoding);
  // The list that holds the records of JSON Lines is ours, so no library wrote it.
  if (!encoding && options.encoding !== 'none' && reading.syntax !== 'jsonl') offerEncodings(json, findings);
  reading.encoding = encoding?.id ?? 'none';
  reading.steps.push(step);
  const told = reading.syntax === 'python' ? { ...options, numbers: undefined } : options;
  Object.assign(reading, meaningOf(json, encoding, told, findings, trace));
}

/** A finding about a node that no text spells out stands at the start. */
function withinText(finding: Finding): Finding {
  const placed = finding.start < 0 ? { ...finding, start: 0, end: 0 } : finding;
  return placed.related && placed.related.start < 0 ? { ...placed, related: undefined } : placed;
}
