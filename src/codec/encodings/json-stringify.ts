import { compatForm } from '../value/custom-types.ts';
import { dereference } from '../value/members.ts';
import { typeName } from '../value/type-names.ts';
import { transformGraph } from '../value/walk.ts';
import type { Encoding, WritePlan } from './engine/encoding.ts';
import { JAVASCRIPT_STYLE } from './engine/python-json.ts';
import { asPlainJavaScript } from './javascript/nearest-values.ts';
import { asDouble, JSON_PARSE } from './javascript/scalars.ts';
import { stringify } from './javascript/stringify.ts';
import { nearestText } from './plain/nearest.ts';
import { compatSource } from './plain/plain.ts';

const PLAN: WritePlan = {
  rules: { str: (value) => value, custom: (value) => compatForm(value, nearestText) },
  otherwise: (value, writing) => {
    const shape = stringify(asPlainJavaScript(value), value, writing);
    const isOmitted = typeof shape === 'object' && shape?.kind === 'literal' && shape.omitted;
    if (!isOmitted || value !== dereference(writing.root)) return shape;
    const reason = `it returns undefined, and no text, for this ${typeName(value, 'javascript')}`;
    return writing.refuse(value, 'no error', reason);
  },
  cycleException: 'TypeError',
};

export const jsonStringify: Encoding = {
  id: 'json-stringify',
  label: 'JSON.stringify',
  summary: "JavaScript's own: a Date becomes a string, a Set or a Map becomes {}, and a BigInt is refused.",
  role: 'compat',
  library: { name: 'JSON.stringify', version: 'ES2023', language: 'javascript' },
  style: JAVASCRIPT_STYLE,
  plan: () => PLAN,
  parser: JSON_PARSE,
  decode: (json, reader) => (reader.predicting ? json : transformGraph(json, asDouble)),
  assumes: { nearestValue: asPlainJavaScript },
  usage: (types) => ({
    setup: types.flatMap((type) => [
      `${type.name}.prototype.toJSON = function () {`,
      `  return ${compatSource(type, 'this')};`,
      '};',
    ]),
    write: 'JSON.stringify(value)',
    read: 'JSON.parse(text)',
  }),
};
