import { member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';
import type { Detection } from '../engine/encoding.ts';

const isString = (payload: Value): boolean => payload.kind === 'str';
const isNumber = (payload: Value): boolean => payload.kind === 'int' || payload.kind === 'float';
const has = (payload: Value, key: string): boolean => payload.kind === 'dict' && !!member(payload, key);

/**
 * The tags that are a sign of Extended JSON, and the payload that each needs to count. `$ref`, `$regex`, `$type`,
 * `$code` and `$symbol` are left out, because queries, JSON Schema and ordinary data use them too.
 */
const SIGNS = new Map<string, (payload: Value) => boolean>([
  ['$oid', isString],
  [
    '$date',
    (payload) =>
      isNumber(payload) ||
      has(payload, '$numberLong') ||
      (payload.kind === 'str' && /^\d{4}-.{6}/.test(payload.value)),
  ],
  ['$numberInt', isString],
  ['$numberLong', isString],
  ['$numberDouble', isString],
  ['$numberDecimal', isString],
  ['$binary', (payload) => has(payload, 'base64')],
  ['$uuid', (payload) => payload.kind === 'str' && payload.value.length >= 32],
  ['$regularExpression', (payload) => has(payload, 'pattern')],
  ['$timestamp', (payload) => has(payload, 't')],
  ['$dbPointer', (payload) => has(payload, '$ref')],
  ['$minKey', isNumber],
  ['$maxKey', isNumber],
]);

function signOf(object: DictValue): string | undefined {
  const [key] = object.keys;
  if (object.keys.length === 2 && member(object, '$binary')?.kind === 'str' && member(object, '$type'))
    return 'an object has the keys $binary and $type';
  return object.keys.length === 1 && key.kind === 'str' && SIGNS.get(key.value)?.(object.items[0])
    ? `an object has the single key ${key.value}`
    : undefined;
}

export const RELAXED_DETECTION: Detection = {
  key: (key) => SIGNS.has(key),
  object: signOf,
  touches: (key) => key.startsWith('$'),
};

/** Canonical mode has no bare number, bar those inside three tags, and no date as a string. */
function holdsRelaxedForms(root: Value): boolean {
  let found = false;
  visit(root, (value) => {
    found ||= isNumber(value) || (value.kind === 'dict' && member(value, '$date')?.kind === 'str');
    return !found && !['$timestamp', '$minKey', '$maxKey'].some((key) => has(value, key));
  });
  return found;
}

export const CANONICAL_DETECTION: Detection = { ...RELAXED_DETECTION, veto: holdsRelaxedForms };
