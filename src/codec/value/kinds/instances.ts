import { list, str } from '../build.ts';
import { fieldsDict } from '../classes/contents.ts';
import { baseOf, mappingOf } from '../classes/questions.ts';
import { classOf } from '../classes/table.ts';
import type { InstanceValue, Value } from '../model.ts';
import { stringRepr } from '../strings.ts';
import type { ContainerRow } from './row.ts';

function instanceRepr(value: InstanceValue, parts: string[]): string {
  const { repr, form, positional = Infinity, printedAs = value.name } = classOf(value);
  if (value.printed !== undefined) return value.printed;
  if (typeof repr === 'function') return repr(parts, value);
  if (form === 'constant') return printedAs;
  const spelled = parts.map((part, index) => {
    if (form === 'entries') return `(${stringRepr(value.fields[index])}, ${part})`;
    return form === 'call' && index >= positional ? `${value.fields[index]}=${part}` : part;
  });
  return form === 'call' ? `${printedAs}(${spelled.join(', ')})` : `${printedAs}([${spelled.join(', ')}])`;
}

function nearest(value: InstanceValue): Value {
  const row = classOf(value);
  const known = row.nearest?.(value) ?? mappingOf(value) ?? baseOf(value);
  if (known) return known;
  if (row.form === 'constant') return str(row.printedAs ?? row.name);
  return row.form === 'members' || value.fields.length < value.items.length
    ? list(value.items)
    : fieldsDict(value);
}

export const INSTANCE: ContainerRow<InstanceValue> = {
  names: ({ name }) => name,
  sameType: (before, after) => before.name === after.name && before.module === after.module,
  mutable: true,
  layout: 'sequence',
  preview(value, body) {
    const { form, repr, nearest: own, str: text } = classOf(value);
    if (form === 'constant' || (form === 'hidden' && repr)) return instanceRepr(value, []);
    const spelled = form === 'call' && text && value.items.length <= 2 ? own?.(value) : undefined;
    if (spelled?.kind === 'str') return spelled.value;
    return form === 'members' ? `[${body}]` : `(${body})`;
  },
  repr: instanceRepr,
  str(value, print) {
    const { str: own } = classOf(value);
    return typeof own === 'function' ? own(value, print) : print.repr(value);
  },
  hash: 'identity',
  nearest,
};
