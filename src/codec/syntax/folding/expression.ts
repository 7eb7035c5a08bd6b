import type { OpaqueValue, Span, Value } from '../../value/model.ts';

/**
 * Source that is not constant data. It passes for a value of unknown content, so the bracket parser carries it
 * like any other term, and a literal list or dict holds it among its items.
 */
export interface Expression<Form extends string = string> extends OpaqueValue {
  /** What it is: `prefix` and `infix` for operators, and whatever else a language has. */
  form: Form;
  /** Its operator, variable or attribute. */
  name: string;
  operands: Value[];
  /** A name for each operand that has one, such as a keyword argument. */
  labels?: readonly (string | undefined)[];
}

export function expression<Form extends string>(
  form: Form,
  name: string,
  operands: Value[],
  { start, end }: Span,
  labels?: Expression['labels'],
): Expression<Form> {
  return { kind: 'opaque', start, end, text: '', name, form, operands, labels };
}

export function isExpression<Form extends string>(term: Value, form?: Form): term is Expression<Form> {
  return term.kind === 'opaque' && 'form' in term && (form === undefined || term.form === form);
}
