import { parseValidJson } from '../syntax/json/strict-parser.ts';
import type { Layer } from '../unwrap/layer.ts';
import { openBytes } from '../unwrap/open-bytes.ts';
import { peel, type Peeled } from '../unwrap/peel.ts';
import type { LiteralReader } from '../unwrap/rewritings.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { Value } from '../value/model.ts';
import { attempt, isClean } from './candidate.ts';
import type { ReadOptions } from './read-options.ts';
import { syntaxById } from './registry.ts';

function parsePython(text: string): Value | undefined {
  const python = syntaxById('python');
  const result = python && attempt(python, { text, options: {} });
  return result && isClean(result) ? result.value : undefined;
}

const readLiteral: LiteralReader = (text, syntax) => {
  const value = syntax === 'json' ? parseValidJson(text) : parsePython(text);
  if (value?.kind === 'str') return value.value;
  return value?.kind === 'bytes' || value?.kind === 'bytearray' ? value.data : undefined;
};

/** The input as text. May throw a `LimitError`. */
export function inputAsText(input: string | Uint8Array, options: ReadOptions): Layer {
  if (input.length > LIMITS.inputBytes) throw new LimitError('inputBytes', 'This input');
  if (typeof input === 'string') return { text: input, steps: [], findings: [] };
  return openBytes(input, { ...options, requiresUnicode: options.syntax === 'json' });
}

/** The document inside the text. May throw a `LimitError`. */
export function documentText(layer: Layer, options: ReadOptions): Peeled {
  // A string keeps its file's byte order mark. A space in its place keeps offsets, but would indent a line.
  const text = layer.text.replace(/^\ufeff(?=[\s[{"])/, ' ').replace(/^\ufeff/, '');
  const unmarked = { ...layer, text };
  const isAuto = (options.syntax ?? 'auto') === 'auto';
  const peeled = isAuto ? peel(unmarked, options, readLiteral) : { ...unmarked, inPlace: true };
  return text.length === layer.text.length ? peeled : { ...peeled, inPlace: false };
}
