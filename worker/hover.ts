import { preview } from '../src/codec/value/preview.ts';
import { shorten } from '../src/codec/value/strings.ts';
import type { TraceEntry } from '../src/codec/value/trace.ts';
import { typeName, type Language } from '../src/codec/value/type-names.ts';
import type { Input } from './input.ts';
import { MOST_HOVER_ENTRIES } from './limits.ts';
import { ownSteps } from './trace-steps.ts';
import type { Hover } from './protocol.ts';

function linesOf(entry: TraceEntry, language: Language): string[] {
  const { label, result, status, note } = entry;
  const chain = ownSteps(entry);
  if (chain.length > 0)
    return [...chain.map((step) => `${step.label} ${step.text}`), ...(note ? [note] : [])];
  const outcome =
    result && status === 'resolved'
      ? `→ ${typeName(result, language)} ${preview(result, 200, language)}`
      : status === 'failed'
        ? 'did not resolve'
        : '';
  return [`${shorten(label)} ${outcome}`.trim(), ...(note ? [note] : [])];
}

/** What the innermost reference or tag at a place resolved to. One place may resolve once for each heir. */
export function hoverAt(input: Input, file: string | undefined, offset: number): Hover | undefined {
  const source = input.source(file);
  if (!source) return undefined;
  const at = source.base + offset;
  const around = input.reading.trace.filter(({ start, end }) => start <= at && at < end);
  const narrowest = around.reduce((length, { start, end }) => Math.min(length, end - start), Infinity);
  const entries = around.filter(({ start, end }) => end - start === narrowest).slice(0, MOST_HOVER_ENTRIES);
  const location = entries.length > 0 && input.locate(entries[0]);
  if (!location) return undefined;
  const definition = entries.find((entry) => entry.definition)?.definition;
  return {
    location,
    lines: [...new Set(entries.flatMap((entry) => linesOf(entry, input.language)))],
    definition: definition && input.locate(definition),
  };
}
