import { bool, int, make, str } from '../../../../value/build.ts';
import { totalMicroseconds } from '../../../../value/calendar.ts';
import type { EnumValue, Value } from '../../../../value/model.ts';
import { typeName } from '../../../../value/type-names.ts';
import { asStandIn, giveUp } from '../../../folding/fold.ts';
import { entriesOf, newDict, put, removeAt } from '../objects/keys.ts';
import {
  contains,
  countOf,
  equal,
  integerOf,
  iterate,
  known,
  order,
  plain,
  truthOf,
} from '../objects/protocols.ts';
import { raise, rowOf, unsupported, type Runtime } from '../objects/runtime.ts';
import { arrayArithmetic, mapCells } from './array-arithmetic.ts';
import { familyOf, isArray } from './arrays.ts';
import { dataOf } from './bytes.ts';
import { extend } from './collections.ts';
import { pairsOf } from './dicts.ts';
import { formatPercent } from './formatting.ts';
import { calculate, isNumber, negate, numberOf } from './numbers.ts';
import { joinedPath } from './paths.ts';
import { combineSets } from './sets.ts';
import { durationValue, timeArithmetic } from './times.ts';

type Comparison = (run: Runtime, left: Value, right: Value) => boolean;

const isNan = (value: Value): boolean => value.kind === 'float' && value.text === 'NaN';

const ordered =
  (test: (sign: number) => boolean): Comparison =>
  (run, left, right) =>
    !isNan(left) && !isNan(right) && test(order(run, left, right));

const isEqual: Comparison = (run, left, right) => !isNan(left) && equal(run, left, right);

const isSame: Comparison = (run, left, right) => {
  if (left === right || left.kind !== right.kind) return left === right;
  if (['null', 'bool', 'symbol', 'enum'].includes(left.kind)) return equal(run, left, right);
  // Whether two equal numbers or strings are one object is up to the interpreter.
  return 'items' in left && left.kind !== 'tuple' ? false : unsupported();
};

const BY_VALUE: Record<string, Comparison> = {
  '==': isEqual,
  '!=': (run, left, right) => !isEqual(run, left, right),
  '<': ordered((sign) => sign < 0),
  '<=': ordered((sign) => sign <= 0),
  '>': ordered((sign) => sign > 0),
  '>=': ordered((sign) => sign >= 0),
};

const BY_OBJECT: Record<string, Comparison> = {
  is: isSame,
  'is not': (run, left, right) => !isSame(run, left, right),
  in: (run, left, right) => contains(run, right, left),
  'not in': (run, left, right) => !contains(run, right, left),
};

export const isComparison = (operator: string): boolean => operator in BY_VALUE || operator in BY_OBJECT;

/** A flag's members together, named in the order of their bits. */
function combineFlags(run: Runtime, operator: string, left: EnumValue, right: EnumValue): Value | undefined {
  const type = run.classes.get(left);
  if (!type?.bases.some((base) => base.endsWith('Flag')) || !'|&^'.includes(operator)) return undefined;
  const value = calculate(run, operator, left.value as Value, right.value as Value);
  const members = iterate(run, type.symbol) as EnumValue[];
  const exact = members.find((member) => integerOf(member.value) === integerOf(value));
  const parts = members.filter((member) => integerOf(member.value) & integerOf(value));
  if (!exact && parts.reduce((sum, part) => sum + integerOf(part.value), 0n) !== (integerOf(value) || -1n))
    unsupported();
  const combined = exact ?? { ...left, value, member: parts.map(({ member }) => member).join('|') };
  run.classes.set(combined, type);
  return combined;
}

function repeat(run: Runtime, sequence: Value, times: Value): Value | undefined {
  if (times.kind !== 'int' && times.kind !== 'bool') return undefined;
  const count = Math.min(Math.max(0, countOf(times)), Number.MAX_SAFE_INTEGER);
  if (sequence.kind === 'str') {
    run.grow(sequence.value.length * count);
    return str(sequence.value.repeat(count));
  }
  if (sequence.kind === 'bytes' || sequence.kind === 'bytearray') {
    const { data } = sequence;
    run.grow(data.length * count * 8);
    return make(sequence.kind, {
      data: new Uint8Array(data.length * count).map((_, at) => data[at % data.length]),
    });
  }
  if (sequence.kind !== 'list' && sequence.kind !== 'tuple') return undefined;
  const { items } = sequence;
  run.growItems(items.length * count);
  return make(sequence.kind, {
    items: Array.from({ length: items.length * count }, (_, at) => items[at % items.length]),
  });
}

function concatenate(run: Runtime, left: Value, right: Value): Value | undefined {
  if (left.kind === 'str' && right.kind === 'str') {
    // Engines join strings without copying them, so a text that is built up costs only what is added.
    run.grow(
      Math.min(left.value.length, right.value.length) + ((left.value.length + right.value.length) >> 6),
    );
    return str(left.value + right.value);
  }
  if (left.kind === 'bytes' || left.kind === 'bytearray') {
    run.growItems(left.data.length + dataOf(right).length);
    return make(left.kind, { data: Uint8Array.from([...left.data, ...dataOf(right)]) });
  }
  if ((left.kind !== 'list' && left.kind !== 'tuple') || right.kind !== left.kind) return undefined;
  run.growItems(left.items.length + right.items.length);
  return make(left.kind, { items: left.items.concat(right.items) });
}

function ofCollections(run: Runtime, operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '*') return repeat(run, left, right) ?? repeat(run, right, left);
  if (operator === '+') return concatenate(run, left, right);
  if (operator === '%' && left.kind === 'str')
    return run.derive([right], () => formatPercent(run, left.value, right));
  if (operator === '|' && left.kind === 'dict' && right.kind === 'dict' && !left.subtype && !right.subtype)
    return newDict(run, [...entriesOf(left), ...entriesOf(right)]);
  if (operator === '/' && (left.kind === 'path' || right.kind === 'path'))
    return joinedPath(left.kind === 'path' ? left : (right as typeof right & { kind: 'path' }), [
      left,
      right,
    ]);
  const isSet = right.kind === 'set' || right.kind === 'frozenset';
  if ((left.kind === 'set' || left.kind === 'frozenset') && isSet && '|&-^'.includes(operator))
    return combineSets(run, operator, left, right);
  return undefined;
}

function compute(run: Runtime, operator: string, first: Value, second: Value): Value {
  const [byValue, byObject] = [rowOf(BY_VALUE, operator), rowOf(BY_OBJECT, operator)];
  if (byObject) return bool(byObject(run, first, second));
  if (isArray(first) || isArray(second))
    return run.derive([first, second], () =>
      arrayArithmetic(run, operator, [first, second], byValue?.bind(null, run)),
    );
  if (byValue) return run.derive([first, second], () => bool(byValue(run, first, second)));
  if (run.lazies.has(first) || run.lazies.has(second)) unsupported();
  const flags = first.kind === 'enum' && second.kind === 'enum' && combineFlags(run, operator, first, second);
  if (flags) return flags;
  const [left, right] = [plain(first), operator === '%' && first.kind === 'str' ? second : plain(second)];
  if (isNumber(left) && isNumber(right)) return calculate(run, operator, left, right);
  return (
    timeArithmetic(run, operator, left, right) ??
    ofCollections(run, operator, left, right) ??
    giveUp(`${operator} is not worked out here for a ${typeName(left)} and a ${typeName(right)}`)
  );
}

export function infix(run: Runtime, operator: string, left: Value, right: Value): Value {
  const result = compute(run, operator, known(left), known(right));
  return (left.standIn || right.standIn) && !operator.startsWith('is') ? asStandIn(result) : result;
}

/** `left += right`, which changes a list, a set or a dict, and gives a new value for anything else. */
export function augment(run: Runtime, operator: string, left: Value, right: Value): Value {
  if (!['list', 'deque', 'set', 'dict', 'bytearray', 'ndarray', 'dataframe', 'series'].includes(left.kind))
    return infix(run, operator, left, right);
  return run.change(left, () => {
    if ((left.kind === 'list' || left.kind === 'deque') && operator === '+')
      extend(run, left, iterate(run, right));
    else if (left.kind === 'dict' && operator === '|' && left.subtype !== 'Counter')
      for (const [key, item] of pairsOf(run, right)) put(run, left, key, item);
    else {
      const result = infix(run, operator, left, right);
      if (left.kind === 'ndarray' && (result.kind !== 'ndarray' || result.dtype !== left.dtype))
        unsupported();
      if (left.kind === 'set') removeAt(run, left, 0, 0);
      Object.assign(left, result, { start: left.start, end: left.end });
    }
    return left;
  });
}

export function prefix(run: Runtime, operator: string, operand: Value): Value {
  if (operator === 'not') return bool(!truthOf(run, operand));
  if (!'+-~'.includes(operator)) return unsupported();
  return run.derive([operand], () => {
    if (operand.kind === 'timedelta' && operator === '-') return durationValue(-totalMicroseconds(operand));
    if (isArray(operand))
      return operator === '-' && familyOf(operand.dtype) !== 'bool'
        ? mapCells(run, operand, (cell) => negate(run, cell))
        : unsupported();
    if (operand.kind === 'enum' || !isNumber(operand))
      return operand.kind === 'enum' ? unsupported() : raise('TypeError');
    if (operator === '~') return int(~integerOf(operand));
    return operator === '-'
      ? negate(run, operand)
      : operand.kind === 'decimal'
        ? unsupported()
        : numberOf(operand);
  });
}
