import { pythonRepr, pythonStr } from '../../syntax/python/print.ts';
import { float, str } from '../../value/build.ts';
import { isFlag } from '../../value/classes/enums.ts';
import { baseOf, isInstanceOf, isUnlisted } from '../../value/classes/questions.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { typeName } from '../../value/type-names.ts';
import type { WriteRule, WriteRules, Writing } from '../engine/encoding.ts';
import { writeDict, writeItems, type KeySpelling } from '../engine/python-json.ts';
import { array, literal, object, type Shape } from '../engine/shapes.ts';
import { asBuiltin } from '../python/builtins.ts';
import { writeCompatForm } from '../python/hooks.ts';
import { iterate, stdlibRules } from '../python/stdlib.ts';

// What jsonlib and its fork jsonlib2 have in common.

const LONE_SURROGATE = /\p{Surrogate}/u;
const HALF_A_PAIR = 'half of a surrogate pair';

export const writeIterable: WriteRule = (value, writing) => {
  const items = iterate(value);
  if (items) return array(items);
  if (value.kind === 'ndarray' && value.shape.length === 0)
    return writing.refuse(value, 'TypeError', 'it iterates over an array, and a 0-d one has no items');
  return writing.refuse(value, 'UnknownSerializerError', `it has no serializer for ${typeName(value)}`);
};

/** A subclass of str, such as a StrEnum's member, is a key like any string. */
function asTextKey(key: Value): Value {
  const builtin = asBuiltin(key);
  return builtin.kind === 'str' ? builtin : key;
}

/** `spelling` is absent when the library is not coercing keys. */
function writeMapping(given: DictValue, writing: Writing, spelling: KeySpelling | undefined): Shape {
  const value = given.keys.every(({ kind }) => kind === 'str')
    ? given
    : { ...given, keys: given.keys.map(asTextKey) };
  const { coerceKeys } = writing.options;
  let refused = false;
  for (const [index, key] of value.keys.entries()) {
    const fault = keyFault(key, () => coerceKeys ?? spelling?.(key, writing) !== undefined);
    if (fault) writing.refuse(value.items[index], 'WriteError', fault);
    refused ||= fault !== undefined && key.kind !== 'str';
  }
  if (!refused) return writeDict(value, writing, spelling);
  const shown = value.keys.map((key) => (key.kind === 'str' ? key : str(preview(key))));
  return object(shown, value.items);
}

function keyFault(key: Value, isCoerced: () => boolean): string | undefined {
  if (key.kind === 'str') return LONE_SURROGATE.test(key.value) ? `its key holds ${HALF_A_PAIR}` : undefined;
  return isCoerced() ? undefined : `its key is the ${typeName(key)} ${preview(key, 40)}, not a string`;
}

const writeInstance: WriteRule<'instance'> = (value, writing) => {
  if (isUnlisted(value)) return writing.unknown(value, 'whether it is iterable');
  const base = isInstanceOf(value, 'collections.UserString') ? value.items[0] : baseOf(value);
  if (base?.kind === 'str') return base;
  // Werkzeug's headers have items() without being a Mapping.
  const isMapping = !isInstanceOf(value, 'werkzeug.datastructures.headers.Headers');
  return (isMapping ? writeItems(value, writing) : undefined) ?? writeIterable(value, writing);
};

const writeEnum: WriteRule<'enum'> = (value, writing) => {
  if (!value.valued && isFlag(value))
    return writing.refuse(
      value,
      'WriteError',
      'it iterates over a flag, and finds that each bit holds itself',
    );
  if (!value.valued) return writeIterable(value, writing);
  if (value.value?.kind === 'float') return literal(float(pythonRepr(value)));
  if (value.value?.kind !== 'int') return value.value ?? writing.unknown(value, 'its value');
  // It writes an integer's str(), which for some enums is a name.
  const text = pythonStr(value);
  return text === value.value.text ? value.value : literal(float(text));
};

export function sharedRules(spelling: KeySpelling | undefined): WriteRules {
  return {
    ...stdlibRules(writeIterable),
    str: (value, writing) =>
      LONE_SURROGATE.test(value.value)
        ? writing.refuse(value, 'WriteError', `the string holds ${HALF_A_PAIR}`)
        : value,
    dict: (value, writing) => writeMapping(value, writing, spelling),
    instance: writeInstance,
    enum: writeEnum,
    custom: writeCompatForm,
  };
}
