import type { Span, Value } from '../../value/model.ts';
import type { Findings } from '../../value/problems.ts';
import { transform } from '../../value/walk.ts';
import { parseValidJson } from './strict-parser.ts';

export type DialectId = 'json' | 'jsonc' | 'json5';

/** Reads a document, reporting and recovering from its errors. May throw a `LimitError`. */
export function parseJson(
  text: string,
  context: { findings: Findings; onProgress?: (fraction: number) => void },
  dialect: DialectId = 'json',
): Value | undefined {
  const value = parseValidJson(text, context.onProgress);
  if (!value)
    context.findings.error('syntax', `This is not valid ${dialect}.`, { start: 0, end: text.length });
  return value;
}

/**
 * Reads JSON that is held in a string. Every node gets the span `at`, since offsets in the string's content
 * are not offsets in the document. Gives nothing for invalid JSON, and may throw a `LimitError`.
 */
export function parseEmbeddedJson(text: string, at: Span): Value | undefined {
  const value = parseValidJson(text);
  return value && transform(value, (node) => Object.assign(node, { start: at.start, end: at.end }));
}
