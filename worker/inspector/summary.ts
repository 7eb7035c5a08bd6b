import { dereference } from '../../src/codec/value/members.ts';
import type { Value } from '../../src/codec/value/model.ts';
import { preview } from '../../src/codec/value/preview.ts';
import { shorten } from '../../src/codec/value/strings.ts';
import { isJsonType, typeName, type Language } from '../../src/codec/value/type-names.ts';
import type { Rows, ValueSummary } from './protocol.ts';

export function summarise(value: Value, language?: Language): ValueSummary {
  return {
    type: shorten(typeName(value, language), 40),
    json: isJsonType(dereference(value)),
    preview: preview(value, 200, language),
  };
}

/** A window of `total` rows, each made only now. */
export function rowsOf<T>(total: number, from: number, count: number, rowAt: (index: number) => T): Rows<T> {
  const length = Math.max(0, Math.min(count, total - from));
  return { total, rows: Array.from({ length }, (_, offset) => rowAt(from + offset)) };
}

export const NO_ROWS: Rows<never> = { total: 0, rows: [] };
