import { expect } from 'vitest';
import { read, write } from '../index.ts';
import type { ReadOptions } from '../read/options.ts';
import { fromBase64 } from '../value/bytes.ts';
import type { EncodingId } from '../value/ids.ts';
import type { Value } from '../value/model.ts';
import { STORED, withSeverity } from './fixtures.ts';

/** A payload's value, which must read without errors. */
export function opened(text: string | Uint8Array, encoding: EncodingId, options: ReadOptions = {}) {
  const result = read(text, { encoding, ...options });
  expect(withSeverity('error', result)).toEqual([]);
  return result.value!;
}

export const storedIds = (prefix: string) =>
  STORED.filter(({ encoding }) => encoding.startsWith(prefix)).map(({ id }) => id);

export function storedValue(id: string) {
  const { text, base64, encoding } = STORED.find((row) => row.id === id)!;
  return opened(base64 ? fromBase64(text)! : text, encoding);
}

export const rewritten = (text: string, encoding: EncodingId) => write(opened(text, encoding), encoding).text;

export const itemAt = (root: Value, ...path: number[]) =>
  path.reduce((value, index) => (value as { items: Value[] }).items[index], root);
