import { pythonStr } from '../../syntax/python/print.ts';
import { cellAt } from '../../value/arrays.ts';
import { float } from '../../value/build.ts';
import type { Value, ValueOf } from '../../value/model.ts';
import { floatRepr, isFiniteText } from '../../value/numbers.ts';
import type { Encoding, WritePlan, WriteRules, Writing } from '../engine/encoding.ts';
import type { WriteOptions } from '../options.ts';
import { pythonNumber } from '../engine/library-parse.ts';
import { COMPACT_STYLE } from '../engine/python-json.ts';
import { literal, type Shape } from '../engine/shapes.ts';
import { readDecimal } from '../python/constructors.ts';
import { hookBody } from '../python/hooks.ts';
import { decimalAsNumber } from '../python/stdlib.ts';
import { sharedRules, writeIterable } from './shared-rules.ts';

function refuseNonFinite(value: ValueOf<'float' | 'decimal'>, writing: Writing): Shape | undefined {
  if (isFiniteText(value.text) || writing.options.allowNan) return undefined;
  // Comparing a signalling NaN with itself is already an error.
  const exception = value.text.includes('sNaN') ? 'InvalidOperation' : 'WriteError';
  return writing.refuse(value, exception, `${value.text} is not JSON`);
}

function writeComplex(value: ValueOf<'complex'>, writing: Writing): Shape {
  if (value.imag !== 0) return writing.refuse(value, 'WriteError', 'the number has an imaginary part');
  if (Number.isFinite(value.real)) return float(value.real);
  const token = floatRepr(value.real);
  writing.warn(
    value,
    'bare-complex',
    `jsonlib writes this as the bare token ${token}, which it cannot read.`,
  );
  return literal(float(token));
}

function plan({ coerceKeys }: WriteOptions): WritePlan {
  const rules: WriteRules = {
    ...sharedRules(coerceKeys ? pythonStr : undefined),
    float: (value, writing) => refuseNonFinite(value, writing) ?? value,
    decimal: (value, writing) => refuseNonFinite(value, writing) ?? decimalAsNumber(value),
    complex: writeComplex,
    // These numpy types are subclasses of Python's own.
    npscalar: (value, writing) =>
      /^(float64|complex128|<U|\|S)/.test(value.dtype) ? cellAt(value, 0) : writeIterable(value, writing),
  };
  const finish = (json: Value, writing: Writing): Value => {
    // A root of a kind without a rule has been refused for its type already.
    if (!('items' in json) && writing.root.kind in rules)
      writing.refuse(writing.root, 'WriteError', 'the outermost value must be an array or an object');
    return json;
  };
  return { rules, otherwise: writeIterable, cycleException: 'WriteError', finish };
}

export const jsonlib: Encoding = {
  id: 'jsonlib',
  label: 'jsonlib',
  summary: 'Strict RFC 4627: Decimal keeps its digits, and every fraction is read as a Decimal.',
  role: 'compat',
  library: { name: 'jsonlib', version: '1.6.1', language: 'python', install: 'jsonlib-python3' },
  style: { ...COMPACT_STYLE, escapeSlash: true, opensEmpty: true },
  plan,
  parser: {
    number: (number, reader) => {
      if (!isFiniteText(number.text)) reader.libraryRaises(number, 'ReadError', `${number.text} is not JSON`);
      return number.kind === 'int' ? pythonNumber(number) : readDecimal(number);
    },
  },
  usage: (types) => ({
    setup: [
      'import collections',
      'import collections.abc',
      '',
      '# jsonlib uses these names, which Python 3.10 removed.',
      "for name in ('Callable', 'Iterable', 'Mapping'):",
      '    setattr(collections, name, getattr(collections.abc, name))',
      '',
      'import jsonlib',
      ...(types.length > 0 ? ['', 'def to_json(obj, unknown):', ...hookBody(types, 'unknown(obj)')] : []),
    ],
    write: `jsonlib.write(value, encoding=None${types.length > 0 ? ', on_unknown=to_json' : ''})`,
    read: 'jsonlib.read(text)',
  }),
};
