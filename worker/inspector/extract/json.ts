import { encode, styleFor } from '../../../src/codec/encodings/encode.ts';
import { plain } from '../../../src/codec/encodings/plain/plain.ts';
import { printJson } from '../../../src/codec/syntax/print-json.ts';
import { dereference } from '../../../src/codec/value/members.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import { isFiniteText } from '../../../src/codec/value/numbers.ts';
import { shorten } from '../../../src/codec/value/strings.ts';
import { isJsonType, typeName, type Language } from '../../../src/codec/value/type-names.ts';
import { visit } from '../../../src/codec/value/walk.ts';

const STYLES = {
  indented: styleFor(plain, { indent: 2 }),
  compact: styleFor(plain, { indent: 'compact' }),
};
const MOST_NAMED = 4;

/** What plain JSON lacks in this one node, if anything. */
function lackOf(value: Value, language?: Language): string | undefined {
  if (value.kind === 'ref') return 'shared values';
  if (!isJsonType(value)) return shorten(typeName(value, language), 24);
  if (value.kind === 'float' && !isFiniteText(value.text)) return value.text;
  return value.kind === 'dict' && value.keys.some((key) => key.kind !== 'str')
    ? 'keys that are not strings'
    : undefined;
}

/** Says what is rounded when these values are written as plain JSON, or as `format`. */
export function roundingOf(
  values: Iterable<Value>,
  language?: Language,
  format = 'JSON',
): string | undefined {
  const lacks = new Set<string>();
  for (const value of values)
    visit(dereference(value), (inner) => {
      const lack = lackOf(inner, language);
      if (lack) lacks.add(lack);
      return lacks.size <= MOST_NAMED;
    });
  if (lacks.size === 0) return undefined;
  const named = [...lacks].slice(0, MOST_NAMED).join(', ') + (lacks.size > MOST_NAMED ? ' and more' : '');
  return `Written as the nearest that ${format} has: ${named}.`;
}

/** May throw a `LimitError`. */
export function jsonText(value: Value, layout: keyof typeof STYLES): string {
  const target = dereference(value);
  // Setting up a writer costs more than a small value does, and a table has one in each row.
  return printJson(roundingOf([target]) ? encode(target, plain).json : target, STYLES[layout]);
}
