import { LIMITS, LimitError } from '../value/limits.ts';
import type { Container, Value } from '../value/model.ts';

export interface JsonStyle {
  /** One level of indentation; absent for a single line. */
  indent?: string;
  comma: string;
  colon: string;
  /** Which characters beyond the controls become `\uXXXX`. Lone surrogates always do. */
  asciiOnly: boolean;
  escapeSlash: boolean;
  /** Gives an empty container two lines when indenting, as jsonlib does. */
  opensEmpty?: boolean;
}

/** Hears where each node lands in the text, in document order. */
export interface PrintListener {
  open(value: Value, offset: number): void;
  close(offset: number): void;
}

// eslint-disable-next-line no-control-regex -- control characters are what JSON must escape
const MAY_NEED_ESCAPES = /[\u0000-\u001f"\\/\u007f-\uffff]/;
const BEYOND_ASCII = /[\u007f-\uffff]/g;
const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function quoteJson(text: string, style: Pick<JsonStyle, 'asciiOnly' | 'escapeSlash'>): string {
  if (!MAY_NEED_ESCAPES.test(text)) return `"${text}"`;
  let quoted = JSON.stringify(text);
  if (style.asciiOnly) quoted = quoted.replace(BEYOND_ASCII, unicodeEscape);
  return style.escapeSlash ? quoted.replaceAll('/', '\\/') : quoted;
}

function scalarText(value: Value, style: JsonStyle): string {
  switch (value.kind) {
    case 'str':
      return quoteJson(value.value, style);
    case 'int':
    case 'float':
      return value.text;
    case 'bool':
      return value.value ? 'true' : 'false';
    case 'null':
      return 'null';
    default:
      throw new TypeError(`A ${value.kind} reached the JSON printer without being encoded.`);
  }
}

const CHUNK_LENGTH = 1 << 15;
const REMEMBERED_KEYS = 4096;

/** Prints a tree of JSON's own kinds with string keys, which is what an encoding's writer gives. */
export function printJson(root: Value, style: JsonStyle, listener?: PrintListener): string {
  const chunks: string[] = [];
  const keyTexts = new Map<Value, string>();
  const lineStarts: string[] = [];
  const parents: Container[] = [];
  const positions: number[] = [];
  let flushed = 0;
  let text = '';
  let value = root;

  const lineStart = (depth: number): string =>
    style.indent === undefined ? '' : (lineStarts[depth] ??= `\n${style.indent.repeat(depth)}`);

  for (;;) {
    listener?.open(value, flushed + text.length);
    if (value.kind === 'list' || value.kind === 'dict') {
      text += value.kind === 'list' ? '[' : '{';
      parents.push(value);
      positions.push(0);
    } else {
      text += scalarText(value, style);
      listener?.close(flushed + text.length);
    }

    let depth = parents.length;
    while (depth > 0 && positions[depth - 1] === parents[depth - 1].items.length) {
      const finished = parents[--depth];
      if (finished.items.length > 0 || style.opensEmpty) text += lineStart(depth);
      text += finished.kind === 'list' ? ']' : '}';
      listener?.close(flushed + text.length);
      parents.pop();
      positions.pop();
    }
    if (depth === 0) break;

    if (text.length > CHUNK_LENGTH) {
      // Reading a character flattens the rope, so its many small pieces die young.
      text.charCodeAt(0);
      chunks.push(text);
      flushed += text.length;
      text = '';
      if (flushed > LIMITS.outputLength) throw new LimitError('outputLength', 'This output');
    }

    const parent = parents[depth - 1];
    const index = positions[depth - 1]++;
    if (index > 0) text += style.comma;
    if (style.indent !== undefined) text += lineStart(depth);
    if (parent.kind === 'dict') {
      const key = parent.keys[index];
      let keyText = keyTexts.get(key);
      if (keyText === undefined) {
        keyText = scalarText(key, style) + style.colon;
        if (keyTexts.size < REMEMBERED_KEYS) keyTexts.set(key, keyText);
      }
      text += keyText;
    }
    value = parent.items[index];
  }
  chunks.push(text);
  return chunks.join('');
}
