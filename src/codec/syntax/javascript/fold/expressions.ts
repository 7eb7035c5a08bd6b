import { bool } from '../../../value/build.ts';
import { jsUndefined } from '../../../value/javascript.ts';
import type { Value } from '../../../value/model.ts';
import { shorten } from '../../../value/strings.ts';
import { visit } from '../../../value/walk.ts';
import { isExpression } from '../../folding/expression.ts';
import { giveUp } from '../../folding/fold.ts';
import type { Scope } from '../../folding/scope.ts';
import { isCode } from '../source/data.ts';
import { INFIX } from '../source/precedence.ts';
import { isForm, type ClassTerm, type Form, type FunctionTerm, type Term } from '../source/tree.ts';
import { bind, placeOf } from './assignment.ts';
import { foldCall, foldNew, globalName, globalValue, isCutOff } from './calls.ts';
import { isTruthy, keyOf, nodeOf, textOf } from './conversions.ts';
import { isPromise, makeClass, makeFunction } from './functions.ts';
import { foldArray, foldData, foldObject } from './literals.ts';
import { binary, SHORT_CIRCUITS, stepped, unary } from './operators.ts';
import { deleteProperty, getProperty } from './properties.ts';
import type { Runtime } from './runtime.ts';
import { wholly } from './unfollowed.ts';

type Rule = (run: Runtime, term: Term, scope: Scope) => Value;

export const isAssignment = (term: Value): boolean =>
  isForm(term, 'infix') && term.name.endsWith('=') && INFIX.get(term.name)?.precedence === 0;

const foldName: Rule = (run, { name }, scope) =>
  scope.get(name) ?? globalValue(run, name) ?? giveUp(`${shorten(name, 40)} is not defined in this text`);

const foldMember: Rule = (run, term, scope) => {
  const builtIn = globalValue(run, globalName(term, scope) ?? '');
  if (builtIn) return builtIn;
  const holder = run.evaluate(term.operands[0], scope);
  if (isCutOff(term, holder)) return jsUndefined(term);
  const key = run.evaluate(term.operands[1], scope);
  return run.traced(() => getProperty(run, holder, keyOf(run, key)));
};

const foldAssignment: Rule = (run, term, scope) => {
  const [target, source] = term.operands;
  const sign = term.name.slice(0, -1);
  if (!sign && target.kind !== 'opaque') {
    const value = run.evaluate(source, scope);
    bind(run, target, value, scope, false);
    return value;
  }
  const place = placeOf(run, target, scope);
  const value = run.attempt(term, () => {
    const before = sign ? place.get() : undefined;
    if (before && SHORT_CIRCUITS.get(sign)?.(run, before)) return before;
    const right = run.evaluate(source, scope);
    return before && !SHORT_CIRCUITS.has(sign) ? run.traced(() => binary(run, sign, before, right)) : right;
  });
  place.set(value);
  return value;
};

const foldStep: Rule = (run, term, scope) => {
  const place = placeOf(run, term.operands[0], scope);
  const old = place.get();
  const [before, after] = [0, 1].map((side) =>
    run.attempt(term, () => run.traced(() => stepped(run, term.name, old)[side])),
  );
  place.set(after);
  return term.form === 'prefix' ? after : before;
};

const foldInfix: Rule = (run, term, scope) => {
  if (isAssignment(term)) return foldAssignment(run, term, scope);
  const { name, operands } = term;
  if (name === '?') {
    const test = run.evaluate(operands[0], scope);
    const [yes, no] = (operands[1] as Term).operands ?? giveUp(operands[1]);
    return run.evaluate(wholly(run, operands[1], scope, () => isTruthy(run, test)) ? yes : no, scope);
  }
  // A long sum leans left, and a loop keeps it off the stack.
  const chain: Term[] = [];
  let first: Value = term;
  for (; isForm(first, 'infix') && INFIX.get(first.name)?.precedence; first = first.operands[0])
    chain.push(first);
  if (chain.length === 0) giveUp('the expression is incomplete');
  return chain.reduceRight(
    (left, link) => run.attempt(link, () => combine(run, left, link, scope)),
    run.evaluate(first, scope),
  );
};

function combine(run: Runtime, left: Value, { name, operands: [, right] }: Term, scope: Scope): Value {
  const stops = SHORT_CIRCUITS.get(name);
  if (stops) return wholly(run, right, scope, () => stops(run, left)) ? left : run.evaluate(right, scope);
  const value = run.evaluate(right, scope);
  return run.traced(() => binary(run, name, left, value));
}

const foldDelete: Rule = (run, term, scope) => {
  const [target] = term.operands;
  if (!isForm(target, 'member')) return giveUp('only a property can be deleted');
  const [holder, key] = target.operands.map((operand) => run.evaluate(operand, scope));
  wholly(run, term, scope, () => deleteProperty(run, holder, keyOf(run, key)));
  return bool(true, term);
};

const foldPrefix: Rule = (run, term, scope) => {
  const { name, operands } = term;
  if (name === '=>') return makeFunction(run, operands[0] as FunctionTerm, scope, operands[1]);
  if (name === '++' || name === '--') return foldStep(run, term, scope);
  if (name === 'delete') return foldDelete(run, term, scope);
  const operand = run.evaluate(operands[0], scope);
  if (name === 'await' && isPromise(operand))
    return operand.items[0] ?? giveUp('the promise is not followed');
  return name === '<>' || name === 'await' ? operand : run.traced(() => unary(run, name, operand));
};

/** A printed value's refs become the objects themselves, as a program's objects hold each other. */
const foldPrinted: Rule = (_, { operands: [value] }) => {
  const holders: Value[][] = [];
  visit(value, (node) => 'items' in node && holders.push(node.items));
  for (const items of holders)
    for (const [index, item] of items.entries()) if (item.kind === 'ref') items[index] = item.target;
  return value;
};

const RULES: Record<Form, Rule> = {
  name: foldName,
  member: foldMember,
  call: foldCall,
  new: foldNew,
  group: (run, { operands }, scope) =>
    operands.map((operand) => run.evaluate(operand, scope)).at(-1) ?? giveUp('the brackets are empty'),
  template(run, { operands }, scope) {
    const pieces = operands.map((operand) => run.evaluate(operand, scope));
    return run.traced(() => nodeOf(run, pieces.map((piece) => textOf(run, piece)).join('')));
  },
  prefix: foldPrefix,
  infix: foldInfix,
  postfix: foldStep,
  function: (run, term, scope) => makeFunction(run, term as FunctionTerm, scope),
  class: (run, term, scope) => makeClass(run, term as ClassTerm, scope),
  printed: foldPrinted,
  unsupported: (_, { name }) => giveUp(`${name} is not followed`),
};

/** Never gives up: what is not followed comes out as an unknown value. */
export function evaluate(run: Runtime, term: Value, scope: Scope): Value {
  if (isExpression<Form>(term)) return run.attempt(term, () => RULES[term.form](run, term, scope));
  if ((term.kind === 'list' || term.kind === 'dict') && !isCode(term)) return foldData(run, term, scope);
  if (term.kind === 'list') return run.attempt(term, () => foldArray(run, term.items, scope));
  if (term.kind === 'dict') return run.attempt(term, () => foldObject(run, term, scope));
  return term.kind === 'regex' ? { ...term } : term;
}
