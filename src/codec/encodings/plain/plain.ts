import { templateParts } from '../../value/custom-types.ts';
import type { CustomType } from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import { shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import type { Encoding, WritePlan, WriteRules } from '../engine/encoding.ts';
import { JAVASCRIPT_STYLE, writeDict } from '../engine/python-json.ts';
import { nearest, nearestText } from './nearest.ts';

const CYCLE_MARKER = '[Circular]';

const rules: WriteRules = {
  dict: (value, writing) => writeDict(value, writing, nearestText),
  float: (value, writing) => {
    if (isFiniteText(value.text)) return value;
    writing.warn(value, 'non-finite-to-null', `JSON has no ${value.text}, so it is written as null.`);
    return null;
  },
  ref: (value, writing) => {
    if (!writing.isOpen(value.target)) return value.target;
    writing.warn(value, 'cycle', `This value contains itself, so it is written as "${CYCLE_MARKER}".`);
    return CYCLE_MARKER;
  },
};

/** Plain JSON always has a text, so it gives what was printed, and says that this is all it has. */
const writeUnknown: WritePlan['unknown'] = (value, writing) => {
  const wraps = value.kind === 'record' && value.fields[0] === '0' && value.fields[1] !== '1';
  const wrapped = wraps && value.items[0].kind !== 'ref' ? value.items[0] : undefined;
  writing.assume(
    value,
    `this ${shorten(typeName(value))} is no more than ${wrapped ? 'its first argument' : 'what was printed'}`,
  );
  return wrapped ?? nearest(value);
};

/** The JavaScript expression for a declared type's compat form, with the instance in the variable `item`. */
export function compatSource({ compat, fields }: CustomType, item = 'item'): string {
  if (compat.form === 'array') return `[${fields.map((field) => `${item}.${field}`).join(', ')}]`;
  if (compat.form === 'field' && fields.includes(compat.field)) return `${item}.${compat.field}`;
  if (compat.form !== 'text') return `({ ...${item} })`;
  const parts = templateParts(compat.template, fields).map(({ text, field }) =>
    field === undefined ? JSON.stringify(text) : `String(${item}.${field})`,
  );
  return parts.join(' + ') || '""';
}

export const plain: Encoding = {
  id: 'plain',
  label: 'Plain JSON',
  summary: 'Rounds every value to its nearest JSON, and is always valid.',
  role: 'compat',
  library: { name: 'Roundtrip', version: 'RFC 8259', language: 'javascript' },
  style: JAVASCRIPT_STYLE,
  copiesJson: true,
  plan: () => ({ rules, otherwise: nearest, unknown: writeUnknown }),
  leavesAlone: () => true,
  parser: { number: (number) => number, keepsDuplicates: true },
  usage: (types) => {
    const rows = types.map(
      (type) => `  { name: '${type.name}', class: ${type.name}, compat: (item) => ${compatSource(type)} },`,
    );
    return {
      setup: [
        "import { dumps, loads } from 'roundtrip-playground';",
        ...(rows.length > 0 ? ['const types = [', ...rows, '];'] : []),
      ],
      write: `dumps(value, { encoding: 'plain'${rows.length > 0 ? ', types' : ''} })`,
      read: "loads(text, { encoding: 'plain' })",
    };
  },
};
