import { nearest, nearestText } from '../encodings/plain/nearest.ts';
import { dereference, fieldsOf, perShape } from '../value/members.ts';
import type { Container, Value } from '../value/model.ts';
import { decimalParts, isFiniteText } from '../value/numbers.ts';
import { compareCodePoints } from '../value/strings.ts';
import { hasItems } from '../value/walk.ts';

// JSONPath knows only JSON. A typed value takes part as its nearest JSON, yet is matched as itself.

/** A container as it is, so that its items keep their addresses, and anything else as its nearest JSON. */
export function asJson(value: Value): Value {
  let json: Value = dereference(value);
  while (!hasItems(json)) {
    const next = dereference(nearest(json));
    if (next === json) break;
    json = next;
  }
  return json;
}

const namesOfKeys = perShape((keys) => keys.map(nearestText));

/** The names of its members, when it counts as an object. */
export function namesOf(container: Container): readonly string[] | undefined {
  return container.kind === 'dict' ? namesOfKeys(container.keys) : fieldsOf(container);
}

/** A namedtuple is both an object and an array. */
export function isArray(container: Container): boolean {
  return container.kind === 'namedtuple' || (container.kind !== 'dict' && !fieldsOf(container));
}

/** Compares two numbers as they are spelled, digit by digit where doubles cannot tell them apart. */
function compareNumbers(left: string, right: string): number {
  const [near, other] = [Number(left), Number(right)];
  if (near !== other) return near - other;
  if (left === right) return 0;
  const [first, second] = [decimalParts(left), decimalParts(right)];
  if (!first || !second) return (Number(isFiniteText(right)) - Number(isFiniteText(left))) * Math.sign(near);
  const [firstSign, secondSign] = [first, second].map(({ digits, negative }) =>
    digits === '0' ? 0 : negative ? -1 : 1,
  );
  if (firstSign !== secondSign || firstSign === 0) return firstSign - secondSign;
  const length = Math.max(first.digits.length, second.digits.length);
  return (
    firstSign *
    (first.digits.length + first.exponent - (second.digits.length + second.exponent) ||
      compareCodePoints(first.digits.padEnd(length, '0'), second.digits.padEnd(length, '0')))
  );
}

/** Below, at or above zero for two numbers or two strings, and NaN for any other pair. */
export function order(left: Value, right: Value): number {
  if (left.kind === 'str') return right.kind === 'str' ? compareCodePoints(left.value, right.value) : NaN;
  const isNumber =
    (left.kind === 'int' || left.kind === 'float') && (right.kind === 'int' || right.kind === 'float');
  return isNumber ? compareNumbers(left.text, right.text) : NaN;
}

function pairItems(left: Container, right: Container): [Value, Value][] | undefined {
  if (left.items.length !== right.items.length) return undefined;
  if (isArray(left) && isArray(right)) return left.items.map((item, index) => [item, right.items[index]]);
  const [names, otherNames] = [namesOf(left), namesOf(right)];
  if (!names || !otherNames) return undefined;
  const others = new Map(otherNames.map((name, index) => [name, right.items[index]]));
  if (!names.every((name) => others.has(name))) return undefined;
  return names.map((name, index) => [left.items[index], others.get(name) as Value]);
}

export function areEqual(first: Value, second: Value): boolean {
  const pending: [Value, Value][] = [[first, second]];
  let entered: Map<Value, Set<Value>> | undefined;
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = [asJson(pair[0]), asJson(pair[1])];
    if (hasItems(left) && hasItems(right)) {
      // A pair that is met again is part of a cycle, or has been found equal.
      const partners = (entered ??= new Map()).get(left) ?? new Set();
      if (partners.has(right)) continue;
      entered.set(left, partners.add(right));
      const pairs = pairItems(left, right);
      if (!pairs) return false;
      for (const inner of pairs) pending.push(inner);
    } else if (left.kind === 'bool' && right.kind === 'bool') {
      if (left.value !== right.value) return false;
    } else if (!(left.kind === 'null' && right.kind === 'null') && order(left, right) !== 0) return false;
  }
  return true;
}
