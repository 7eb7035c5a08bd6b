import { takeTrip } from '../diff/verdict.ts';
import '../all-parts.ts';
import { read } from '../read/read.ts';
import type { EncodingId } from '../value/ids.ts';
import type { CustomType, Value } from '../value/model.ts';
import { preview } from '../value/preview.ts';
import { typeName } from '../value/type-names.ts';
import { transformGraph } from '../value/walk.ts';
import { UTC } from '../value/zones.ts';
import { write } from '../write.ts';
import type { WriteOptions } from '../encodings/options.ts';
import { encodingById } from '../encodings/registry.ts';
import { pythonValue } from './fixtures.ts';

export const POINT: CustomType = {
  name: 'Point',
  fields: ['y', 'x'],
  compat: { form: 'text', template: '{x}:{y}' },
};

/** A value with the type of every part, to compare with a line of text. */
function outline(value: Value): string {
  if (value.kind === 'ref') return `ref ${typeName(value)}`;
  if (['null', 'bool', 'str', 'float', 'undefined'].includes(value.kind) || typeName(value) === 'int')
    return preview(value);
  if (!('items' in value)) return `${typeName(value)} ${preview(value)}`;
  const labels = 'keys' in value ? value.keys.map(outline) : 'fields' in value ? value.fields : [];
  const parts = value.items.map((item, index) => (labels[index] ? `${labels[index]}: ` : '') + outline(item));
  return `${typeName(value)}(${parts.join(', ')})`;
}

/** The value that a lossless text means. PyMongo takes a naive datetime for UTC, and writes that instant. */
export function asOpened(value: Value, encoding: EncodingId): Value {
  if (!encoding.startsWith('ejson')) return value;
  return transformGraph(value, (node) =>
    node.kind === 'datetime' && !node.zone ? { ...node, zone: UTC } : node,
  );
}

/** What a payload opens as, and each problem with the text that it points at. */
export function opened(text: string, encoding: EncodingId, customTypes?: CustomType[]) {
  const { value, problems } = read(text, { encoding, customTypes });
  return {
    value: value && outline(value),
    problems: problems.map(
      ({ severity, code, start, end }) => `${severity} ${code} at ${text.slice(start, end)}`,
    ),
  };
}

/** The text, the verdict and each problem with its path. */
export function written(value: Value | string, encoding: EncodingId, options?: WriteOptions) {
  const source = typeof value === 'string' ? pythonValue(value) : value;
  const { text, problems } = write(source, encoding, options);
  return {
    text,
    verdict: takeTrip(source, encodingById(encoding)!, options).verdict,
    problems: problems.map(({ code, path }) => `${code} at ${path}`),
  };
}
