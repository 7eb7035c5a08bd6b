import type { Span, Value } from '../../../value/model.ts';
import { expression, isExpression, type Expression } from '../../folding/expression.ts';

/** Python's expressions, with the operands of each. Literals and displays are values, and may hold these. */
export type Form =
  | 'name'
  /** operand; a lambda has its parameters first */
  | 'prefix'
  /** left, right; `a if b else c` is `a if (b else c)` */
  | 'infix'
  /** the one expression in brackets */
  | 'group'
  /** owner */
  | 'attribute'
  /** callee, arguments… */
  | 'call'
  /** owner, index */
  | 'subscript'
  /** start, stop, step */
  | 'slice'
  /** element, clauses…; for a dict: key, value, clauses… */
  | 'comprehension'
  /** target, source */
  | 'for'
  /** condition */
  | 'if'
  /** pieces… */
  | 'f-string'
  /** value, format; its name is the conversion */
  | 'field'
  /** a default for each label, which keeps its stars */
  | 'parameters'
  | 'absent';

export type Node = Expression<Form>;

export const node: (form: Form, name: string, operands: Value[], at: Span, labels?: Node['labels']) => Node =
  expression;

export const isNode = <F extends Form>(term: Value, form?: F): term is Expression<F> =>
  isExpression(term, form);

export const ABSENT: Value = node('absent', '', [], { start: -1, end: -1 });

/** The operand of `*x` or `**x`. */
export function starred(term: Value, stars: '*' | '**'): Value | undefined {
  return isNode(term, 'prefix') && term.name === stars ? term.operands[0] : undefined;
}

/** `a.b.c` as it is written, or nothing for any other expression. */
export function dottedName(term: Value): string | undefined {
  const parts: string[] = [];
  let owner = term;
  for (; isNode(owner, 'attribute'); owner = owner.operands[0]) parts.unshift(owner.name);
  return isNode(owner, 'name') ? [owner.name, ...parts].join('.') : undefined;
}

export type Block = Statement[];

interface Statements {
  expression: { value: Value };
  assign: { targets: Value[]; value?: Value; annotation?: Value };
  augment: { target: Value; operator: string; value: Value };
  import: { paths: [name: string, path: string][] };
  del: { target: Value };
  global: { names: string[]; isNonlocal: boolean };
  /** Each `elif` is a branch, and so is `else`, which has no test. */
  if: { branches: { test?: Value; body: Block }[] };
  for: { target: Value; source: Value; body: Block; otherwise: Block };
  while: { test: Value; body: Block; otherwise: Block };
  with: { managers: { value: Value; target?: Value }[]; body: Block };
  try: { body: Block; handlers: Block[]; rest: Block };
  def: { name: string; parameters: Node; body: Block; decorators: Value[] };
  class: { name: string; bases: Node | undefined; body: Block; decorators: Value[] };
  return: { value?: Value };
  break: object;
  continue: object;
  raise: object;
  /** Also `assert`, which changes nothing. */
  pass: object;
  unread: object;
}

export type StatementType = keyof Statements;
export type StatementOf<T extends StatementType> = { [K in T]: Span & { type: K } & Statements[K] }[T];
export type Statement = StatementOf<StatementType>;
