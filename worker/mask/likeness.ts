import { judge } from '../../src/codec/diff/certainty.ts';
import { compare } from '../../src/codec/diff/compare.ts';
import type { Encoding } from '../../src/codec/encodings/engine/encoding.ts';
import type { WriteOptions } from '../../src/codec/encodings/options.ts';
import { allEncodings } from '../../src/codec/encodings/registry.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { Findings, isError } from '../../src/codec/value/problems.ts';
import { visit } from '../../src/codec/value/walk.ts';
import { chooseEncodings } from '../choose-encodings.ts';
import type { Input } from '../input.ts';
import { EVERY_VERDICT_LENGTH } from '../limits.ts';
import type { AnalysisRequest, Side } from '../protocol.ts';
import type { Likeness, Outcome, Unlikeness } from './protocol.ts';

export interface Inputs {
  input: Input;
  other?: Input;
}

function outcomeOf(value: Value | undefined, encoding: Encoding, options: WriteOptions): Outcome {
  const trip = value && new Findings().withinLimits(() => judge(value, encoding, options));
  if (!trip) return { verdict: 'unwritten', changeCount: 0 };
  if (trip.doubt?.cause === 'unknown') return { verdict: 'unknown', changeCount: 0 };
  return { verdict: trip.verdict, changeCount: trip.verdict === 'changed' ? trip.differences.length : 0 };
}

function errorCodes({ reading }: Input): string[] {
  return reading.findings.filter(isError).map(({ code }) => code);
}

/** The kind and depth of every node, in order. */
function skeletonOf({ reading: { value } }: Input): string {
  let skeleton = '';
  if (value) visit(value, ({ kind }, depth) => (skeleton += depth + kind));
  return skeleton;
}

function differenceCount({ input, other }: Inputs): number {
  const [before, after] = [input.reading.value, other?.reading.value];
  return before && after ? compare(before, after, false).length : 0;
}

function readingDifferences(side: Side, original: Input, masked: Input): Unlikeness[] {
  const [before, after] = [errorCodes(original), errorCodes(masked)];
  if (before.join() !== after.join())
    return [{ in: 'errors', side, before: before.length, after: after.length }];
  return skeletonOf(original) === skeletonOf(masked) ? [] : [{ in: 'types', side }];
}

/** Each pane's encoding as that pane calls it and then, for a short document, the Matrix's others. */
function callsFor(request: AnalysisRequest, input: Input): [Encoding, WriteOptions][] {
  if (request.other || !input.reading.value) return [];
  const optionsFor = ({ id }: Encoding): WriteOptions => ({
    releases: request.releases,
    library: request.library?.[id],
  });
  const { exact, compat } = chooseEncodings(request, input);
  const rest = input.reading.inputText.length <= EVERY_VERDICT_LENGTH ? allEncodings() : [];
  const calls = new Map<Encoding, WriteOptions>([
    [exact, { ...request.output.exact, ...optionsFor(exact) }],
    [compat, { ...request.output.compat, ...optionsFor(compat) }],
  ]);
  for (const encoding of rest) if (!calls.has(encoding)) calls.set(encoding, optionsFor(encoding));
  return [...calls];
}

/** Gives a function that tells how a masked document differs from this one, whose verdicts it finds only once. */
export function likenessTo(original: Inputs, request: AnalysisRequest): (masked: Inputs) => Likeness {
  const calls = callsFor(request, original.input);
  const outcomes = calls.map((call) => outcomeOf(original.input.reading.value, ...call));
  const compared = differenceCount(original);
  return (masked) => {
    const differences = readingDifferences('input', original.input, masked.input);
    if (original.other && masked.other)
      differences.push(...readingDifferences('other', original.other, masked.other));
    const nowCompared = differenceCount(masked);
    if (nowCompared !== compared)
      differences.push({ in: 'comparison', before: compared, after: nowCompared });
    calls.forEach(([encoding, options], index) => {
      const [before, after] = [outcomes[index], outcomeOf(masked.input.reading.value, encoding, options)];
      if (before.verdict !== after.verdict || before.changeCount !== after.changeCount)
        differences.push({ in: 'verdict', label: encoding.label, before, after });
    });
    return { verdictCount: calls.length, differences };
  };
}
