import { str } from '../../value/build.ts';
import { toBase64 } from '../../value/bytes.ts';
import { isInstanceOf, iterableOf } from '../../value/classes/questions.ts';
import { dereference } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import { typeName } from '../../value/type-names.ts';
import { isUnknown } from '../../value/unknown.ts';
import type { WritePlan, WriteRule, Writing } from '../engine/encoding.ts';
import { stringKeys, writeItems } from '../engine/python-json.ts';
import { array, object, type Shape } from '../engine/shapes.ts';
import { DYNAMODB_DEPTH } from '../limits.ts';
import { asBuiltin } from '../python/builtins.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { numberFault } from './numbers.ts';
import { TYPES, type TypeName } from './types.ts';

const KEYS = new Map(TYPES.map((type) => [type, [str(type)]]));
const typed = (type: TypeName, payload: Shape): Shape => object(KEYS.get(type) as Value[], [payload]);

function warnRejected(value: Value, writing: Writing, what: string): void {
  writing.warn(value, 'service-rejects', `boto3 writes ${what}, but DynamoDB rejects it.`);
}

function writeNumber(value: Value, text: string, writing: Writing): Shape {
  if (text === 'NaN' || text === 'Infinity')
    return writing.refuse(value, 'TypeError', 'Infinity and NaN not supported');
  if (!isFiniteText(text)) warnRejected(value, writing, text);
  const fault = numberFault(text);
  return fault ? writing.refuse(value, fault.exception, fault.reason) : text;
}

interface Scalar {
  type: 'N' | 'S' | 'B';
  write(writing: Writing): Shape;
}

/** A number, a string or binary data, which are also what a set can hold. There a bool is a number. */
function scalarOf(value: Value): Scalar | undefined {
  const builtin = asBuiltin(value);
  switch (builtin.kind) {
    case 'bool':
      return { type: 'N', write: () => String(Number(builtin.value)) };
    case 'int':
    case 'decimal': {
      const text = builtin.kind === 'int' && builtin.text === '-0' ? '0' : builtin.text;
      return { type: 'N', write: (writing) => writeNumber(value, text, writing) };
    }
    case 'str':
      return { type: 'S', write: () => builtin.value };
    case 'bytes':
    case 'bytearray':
      return { type: 'B', write: () => toBase64(builtin.data) };
    case 'instance':
      return isInstanceOf(builtin, 'boto3.dynamodb.types.Binary') ? scalarOf(builtin.items[0]) : undefined;
    default:
      return undefined;
  }
}

const refuseType: WriteRule = (value, writing) =>
  writing.refuse(
    value,
    'TypeError',
    asBuiltin(value).kind === 'float'
      ? 'Float types are not supported. Use Decimal types instead'
      : `Unsupported type ${typeName(value)}`,
  );

function writeSet(value: Value, members: Value[], writing: Writing): Shape {
  const unknown = members.find(isUnknown);
  if (unknown) return writing.unknown(unknown);
  const scalars = members.flatMap((member) => scalarOf(member) ?? []);
  const type = scalars.at(0)?.type ?? 'N';
  if (scalars.length < members.length || scalars.some((scalar) => scalar.type !== type)) {
    const reason = 'a set must hold only ints and Decimals, only strings, or only bytes';
    return writing.refuse(value, 'TypeError', reason);
  }
  if (members.length === 0) warnRejected(value, writing, 'an empty set');
  return typed(`${type}S`, array(scalars.map((scalar) => scalar.write(writing))));
}

/** Each list or map is two levels of JSON, but for an item, which is one. */
function nested(value: Value, writing: Writing, write: () => Shape): Shape {
  const level = Math.ceil(writing.depth / 2) + 1;
  if (level > DYNAMODB_DEPTH.written)
    return writing.refuse(
      value,
      'RecursionError',
      `Python's stack holds about ${DYNAMODB_DEPTH.written} levels`,
    );
  if (level === DYNAMODB_DEPTH.stored + 1)
    warnRejected(value, writing, `a value that is more than ${DYNAMODB_DEPTH.stored} levels deep`);
  return write();
}

function writeMap(value: Value, map: DictValue, writing: Writing): Shape {
  const isItem = value === dereference(writing.root) && asBuiltin(value).kind === 'dict';
  return nested(value, writing, () => {
    const members = object(stringKeys(map, writing), map.items);
    return isItem ? members : typed('M', members);
  });
}

/** `TypeSerializer.serialize`, which goes by `isinstance`. */
const serialize: WriteRule = (value, writing) => {
  const builtin = asBuiltin(value);
  if (builtin.kind === 'null') return typed('NULL', true);
  if (builtin.kind === 'bool') return typed('BOOL', builtin.value);
  const scalar = scalarOf(value);
  if (scalar) return typed(scalar.type, scalar.write(writing));
  if (builtin.kind === 'set' || builtin.kind === 'frozenset') return writeSet(value, builtin.items, writing);
  if (builtin.kind === 'instance' && isInstanceOf(builtin, 'collections.abc.Set')) {
    const members = iterableOf(builtin);
    if (members && 'items' in members)
      return writeSet(value, members.kind === 'dict' ? members.keys : members.items, writing);
  }
  // Werkzeug's headers have items() without being a Mapping.
  const map =
    value.kind === 'instance' && !isInstanceOf(value, 'werkzeug.datastructures.headers.Headers')
      ? writeItems(value, writing)
      : builtin;
  if (map?.kind === 'dict') return writeMap(value, map, writing);
  if (builtin.kind !== 'list' && builtin.kind !== 'tuple') return refuseType(value, writing);
  return nested(value, writing, () => typed('L', array(builtin.items)));
};

export const PLAN: WritePlan = {
  rules: { custom: writeCompatForm },
  otherwise: serialize,
  cycleException: 'RecursionError',
};
