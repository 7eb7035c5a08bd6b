// The shapes of source. An array or object literal is a `list` or a `dict` whose items may be expressions.

import type { Span, Value } from '../../../value/model.ts';
import { isExpression, type Expression } from '../../folding/expression.ts';

/**
 * `member` has the object and the key as operands, and `call` and `new` have the callee first. The `name` of a
 * member or a call is `?.` where it is optional. A `printed` form is one that only a console spells.
 */
export type Form =
  | 'name'
  | 'member'
  | 'call'
  | 'new'
  | 'group'
  | 'template'
  | 'prefix'
  | 'infix'
  | 'postfix'
  | 'function'
  | 'class'
  | 'printed'
  | 'unsupported';

export type Term = Expression<Form>;

export const isForm = <F extends Form>(term: Value, form: F): term is Expression<F> =>
  isExpression(term, form);

export const isSpread = (term: Value): term is Expression<'prefix'> =>
  isForm(term, 'prefix') && term.name === '...';

/** Only the places of its parts are kept, so what an uncalled function holds can never be a fault. */
export interface FunctionTerm extends Expression<'function'> {
  role: 'function' | 'arrow' | 'get' | 'set';
  timing: 'now' | 'async' | 'generator';
  parametersAt: number;
  /** Absent for an arrow whose body is an expression, and for a mere signature. */
  bodyAt: number | undefined;
}

export interface ClassMember {
  key: Value;
  isStatic: boolean;
  method?: FunctionTerm;
  /** Of a field. */
  initial?: Value;
}

/** Its operand, if any, is what it extends. */
export interface ClassTerm extends Expression<'class'> {
  members: ClassMember[];
}

/** A variable or a parameter. The target is a name, or a literal that destructures. */
export interface Binding {
  target: Value;
  initial: Value | undefined;
  isRest?: boolean;
  /** TypeScript's `constructor(public x)`. */
  isProperty?: boolean;
}

interface Statements {
  declare: { bindings: Binding[]; isVar: boolean };
  /** A function's declaration, which holds from the start of its block. */
  hoisted: { term: FunctionTerm };
  enum: { name: string; members: { key: Value; initial: Value | undefined }[] };
  expression: { term: Value };
  export: { term: Value };
  return: { term: Value | undefined };
  jump: { word: 'break' | 'continue' };
  block: { body: Statement[] };
  try: { body: Statement; catchAlters: boolean; last: Statement | undefined };
  if: { test: Value; body: Statement; otherwise: Statement | undefined };
  loop: { first?: Statement; test?: Value; step?: Value; body: Statement };
  each: { target: Value; over: 'of' | 'in'; source: Value; body: Statement };
  /** One that is not followed, such as `switch`. */
  skipped: { word: string };
}

export type StatementOf<K extends keyof Statements> = Span & { type: K } & Statements[K];
export type Statement = { [K in keyof Statements]: StatementOf<K> }[keyof Statements];

/** `Math.max` for a chain of plain names, and otherwise nothing. */
export function dottedName(term: Value, room = 4): string | undefined {
  if (isForm(term, 'name')) return term.name;
  if (!isForm(term, 'member') || room === 0) return undefined;
  const [object, key] = term.operands;
  const outer = key.kind === 'str' && dottedName(object, room - 1);
  return outer ? `${outer}.${key.value}` : undefined;
}
