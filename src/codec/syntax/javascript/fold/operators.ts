import { bool, str } from '../../../value/build.ts';
import { isSymbol, jsUndefined, primitiveKey } from '../../../value/javascript.ts';
import { LIMITS, LimitError } from '../../../value/limits.ts';
import type { Value } from '../../../value/model.ts';
import { giveUp } from '../../folding/fold.ts';
import { isTruthy, keyOf, natively, nodeOf, primitiveOf, type Primitive } from './conversions.ts';
import { isNullish, isObject, isPrimitive, known } from './heap.ts';
import type { Runtime } from './runtime.ts';

/** Each takes any primitives, as the host's operator does; the types only satisfy the compiler. */
const ARITHMETIC = new Map<string, (left: number, right: number) => Primitive>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['/', (left, right) => left / right],
  ['%', (left, right) => left % right],
  ['**', (left, right) => left ** right],
  ['<<', (left, right) => left << right],
  ['>>', (left, right) => left >> right],
  ['>>>', (left, right) => left >>> right],
  ['&', (left, right) => left & right],
  ['|', (left, right) => left | right],
  ['^', (left, right) => left ^ right],
  ['<', (left, right) => left < right],
  ['>', (left, right) => left > right],
  ['<=', (left, right) => left <= right],
  ['>=', (left, right) => left >= right],
]);

/** Whether `&&`, `||` or `??` gives its left side, and never looks at the right. */
export const SHORT_CIRCUITS = new Map<string, (run: Runtime, left: Value) => boolean>([
  ['&&', (run, left) => !isTruthy(run, left)],
  ['||', isTruthy],
  ['??', (_, left) => !isNullish(known(left))],
]);

const BITS_PER_DIGIT = Math.log2(10);

/** Refuses a BigInt that would be too long, before the host spends time on it. */
function checkSize(run: Runtime, sign: string, left: Primitive, right: Primitive): void {
  if (typeof left !== 'bigint' || typeof right !== 'bigint') return;
  const shift = sign === '<<' ? Number(right) : sign === '>>' ? -Number(right) : 0;
  const bits = sign === '**' ? (left.toString(2).replace('-', '').length - 1) * Number(right) : shift;
  if (bits / BITS_PER_DIGIT > LIMITS.digits) throw new LimitError('digits', 'This BigInt', run.at);
}

export function isSame(run: Runtime, left: Value, right: Value): boolean {
  const key = primitiveKey(run.inspect(left));
  return key === undefined
    ? left === known(right)
    : key !== 'NaN' && key === primitiveKey(run.inspect(right));
}

function isLooselySame(run: Runtime, left: Value, right: Value): boolean {
  if (isNullish(known(left)) || isNullish(known(right))) return isNullish(left) && isNullish(known(right));
  if (!isPrimitive(left) && !isPrimitive(right)) return left === right;
  const [first, second] = [left, right].map((side) => primitiveOf(run, side) as number);
  return typeof first === typeof second ? first === second : first <= second && first >= second;
}

function has(run: Runtime, key: Value, holder: Value): boolean {
  const name = keyOf(run, key);
  if (!isObject(run.inspect(holder))) giveUp('the properties of this value are not followed');
  return (
    !!run.heap.find(holder, name) ||
    (name.kind === 'str' && name.value in Object.prototype && 'subtype' in holder === false)
  );
}

export function binary(run: Runtime, sign: string, left: Value, right: Value): Value {
  if (sign === '===' || sign === '!==') return bool(isSame(run, left, right) === (sign === '==='), run.at);
  if (sign === '==' || sign === '!=')
    return bool(isLooselySame(run, left, right) === (sign === '=='), run.at);
  if (sign === 'in') return bool(has(run, left, right), run.at);
  const operation = ARITHMETIC.get(sign) ?? giveUp(`${sign} is not followed`);
  const [first, second] = [left, right].map((side) =>
    primitiveOf(run, side, sign === '+' ? undefined : 'number'),
  );
  checkSize(run, sign, first, second);
  return nodeOf(
    run,
    natively(() => operation(first as number, second as number)),
  );
}

function typeOf(run: Runtime, value: Value): string {
  if (isSymbol(known(value))) return 'symbol';
  if (value.kind === 'symbol') return 'function';
  return isPrimitive(value) ? typeof primitiveOf(run, value) : 'object';
}

export function unary(run: Runtime, sign: string, operand: Value): Value {
  if (sign === '!') return bool(!isTruthy(run, operand), run.at);
  if (sign === 'void') return jsUndefined(run.at);
  if (sign === 'typeof') return str(typeOf(run, operand), run.at);
  if (!'+-~'.includes(sign)) giveUp(`${sign} is not followed`);
  const number = primitiveOf(run, operand, 'number') as number;
  return nodeOf(
    run,
    natively(() => (sign === '+' ? +number : sign === '-' ? -number : ~number)),
  );
}

/** What `++` or `--` makes of a value, after the number that it was. */
export function stepped(run: Runtime, sign: string, operand: Value): [before: Value, after: Value] {
  const primitive = primitiveOf(run, operand, 'number');
  const isBig = typeof primitive === 'bigint';
  const before = nodeOf(run, isBig ? primitive : Number(primitive));
  return [before, binary(run, sign[0], before, nodeOf(run, isBig ? 1n : 1))];
}
