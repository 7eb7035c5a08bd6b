import { isBare } from '../unwrap/bare.ts';
import { openBytes } from '../unwrap/bytes/open-bytes.ts';
import type { Layer } from '../unwrap/layer.ts';
import { LatePart } from '../value/late-parts.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import { inwards, type DocumentText } from './document-text.ts';
import type { ReadOptions } from './options.ts';

export const wrapperPeeler = new LatePart('logs and other wrappers', () => import('./peel-wrappers.ts'));

/** The input as text: the string given, or the bytes after decompression and decoding. */
export function openInput(input: string | Uint8Array, options: ReadOptions): Layer {
  const given = { text: typeof input === 'string' ? input : '', steps: [], findings: [], isRewritten: false };
  return inwards(given, () => {
    if (input.length > LIMITS.inputBytes) throw new LimitError('inputBytes', 'This input');
    if (typeof input === 'string') return given;
    return openBytes(input, { ...options, requiresUnicode: options.syntax === 'json' });
  });
}

/**
 * The texts that may be the document, likeliest first: what is inside every wrapper and then, if one of those
 * was a string literal, that string, which is a valid document whatever it holds.
 */
export function* documentsIn(opened: Layer, options: ReadOptions): Generator<DocumentText> {
  if (opened.isUnreadable) return yield opened;
  // A string keeps its file's byte order mark. A space in its place keeps offsets, but would indent a line.
  const text = opened.text.replace(/^\ufeff(?=[\s[{"])/, ' ').replace(/^\ufeff/, '');
  const unmarked = { ...opened, text, isRewritten: text.length !== opened.text.length };
  if ((options.syntax ?? 'auto') !== 'auto' || isBare(text)) return yield unmarked;
  yield* wrapperPeeler.get().peelWrappers(opened, unmarked, options);
}
