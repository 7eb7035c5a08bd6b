import type { JsonStyle } from '../../syntax/print-json.ts';
import { cellAt } from '../../value/arrays.ts';
import { str } from '../../value/build.ts';
import { baseOf, mappingOf } from '../../value/classes/questions.ts';
import { MAX_PYTHON_DIGITS } from '../../value/limits.ts';
import { dereference, hasStringKeys, repeatedKeys } from '../../value/members.ts';
import type { DictValue, InstanceValue, StrValue, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { shorten } from '../../value/strings.ts';
import { typeName } from '../../value/type-names.ts';
import { MAX_CONTAINER_TEXT } from '../limits.ts';
import { isMystery } from '../../value/unknown.ts';
import type { WriteRule, WriteRules, Writing } from './encoding.ts';
import { array, object, type Shape } from './shapes.ts';
import { withoutSkippedKeys } from './skipped-keys.ts';

// How Python's `json` module writes, which most of the libraries build on.

export const PYTHON_STYLE: JsonStyle = { comma: ', ', colon: ': ', asciiOnly: true };
export const COMPACT_STYLE: JsonStyle = { ...PYTHON_STYLE, comma: ',', colon: ':' };
/** As `JSON.stringify` writes. */
export const JAVASCRIPT_STYLE: JsonStyle = { ...COMPACT_STYLE, asciiOnly: false };

/** The string that a library makes of a key that is not one, or nothing when it refuses the key. */
export type KeySpelling = (key: Value, writing: Writing) => string | undefined;

/** What `json` takes an instance for without asking a hook: the dict, list, tuple or scalar that it subclasses. */
export function jsonBaseOf(value: InstanceValue, writing: Writing): Value | undefined {
  const base = baseOf(value);
  if (base?.kind !== 'dict')
    return base && /^(?:list|tuple|str|int|float)$/.test(base.kind) ? base : undefined;
  // It asks a dict for its items only after it has looked at the size underneath.
  const shown = writeItems(value, writing);
  return base.items.length === 0 ? base : shown;
}

/** What `.items()` gives, with a warning for each key that has more values than that. */
export function writeItems(value: InstanceValue, writing: Writing): DictValue | undefined {
  const [base, mapping] = [baseOf(value), mappingOf(value)];
  if (base?.kind !== 'dict' || !mapping) return mapping;
  for (const [index, all] of base.items.entries()) {
    if (all === mapping.items[index] || all.kind !== 'list' || all.items.length < 2) continue;
    const message = `This ${value.name} has ${all.items.length} values for ${preview(base.keys[index], 40)}, and only one is written. Write dict(x.lists()) to keep them all.`;
    writing.warn(value, 'values-dropped', message);
  }
  return mapping;
}

export const jsonKeySpelling: KeySpelling = (key, writing) => {
  if (key.kind === 'str') return key.value;
  if (key.kind === 'enum' && key.valued)
    return key.value ? jsonKeySpelling(key.value, writing) : String(writing.unknown(key, 'its value'));
  if (key.kind === 'instance') {
    const base = baseOf(key);
    return base?.kind === 'str' ? base.value : undefined;
  }
  if (key.kind === 'int' || key.kind === 'float') return key.text;
  if (key.kind === 'bool') return String(key.value);
  if (key.kind === 'npscalar' && /^(?:float64|<U)/.test(key.dtype))
    return jsonKeySpelling(cellAt(key, 0), writing);
  return key.kind === 'null' || key.kind === 'undefined' ? 'null' : undefined;
};

/** What a library raises for a key that it refuses, where that is not `TypeError`, and what would help. */
interface KeyRefusal {
  exception?: string;
  cure?: string;
}

function spellKey(
  value: DictValue,
  index: number,
  writing: Writing,
  spelling: KeySpelling,
  { exception = 'TypeError', cure }: KeyRefusal,
): StrValue {
  const key = value.keys[index];
  if (key.kind === 'str') return key;
  const { coerceKeys } = writing.options;
  const text = coerceKeys === false ? undefined : spelling(key, writing);
  if (text === undefined && !coerceKeys && isMystery(key)) writing.unknown(key, 'its type');
  else if (text === undefined && !coerceKeys) {
    writing.refuse(
      value.items[index],
      exception,
      `its key is the ${typeName(key)} ${preview(key, 40)}, which cannot be a JSON key${cure ? `. ${cure}` : ''}`,
    );
  }
  return str(
    text ?? preview(key, 'items' in dereference(key) ? MAX_CONTAINER_TEXT : Number.MAX_SAFE_INTEGER),
  );
}

/** A dict's keys as strings, with a refusal or a warning for each that is refused or clashes. */
export function stringKeys(
  value: DictValue,
  writing: Writing,
  spelling = jsonKeySpelling,
  refusal: KeyRefusal = {},
): StrValue[] {
  if (hasStringKeys(value)) return value.keys as StrValue[];
  const keys = value.keys.map((_, index) => spellKey(value, index, writing, spelling, refusal));
  for (const [first, repeat] of repeatedKeys(keys)) {
    const pair = `${preview(value.keys[first], 40)} and ${preview(value.keys[repeat], 40)}`;
    const message = `The keys ${pair} collide: both become "${shorten(keys[first].value)}" in JSON, and a reader keeps only the last value.`;
    writing.warn(value.items[repeat], 'key-clash', message);
  }
  return keys;
}

/** The members that the library goes on to write: all of them, unless it was told to skip keys. */
export function keptMembers(value: DictValue, writing: Writing, spelling = jsonKeySpelling): DictValue {
  if (writing.options.coerceKeys || hasStringKeys(value)) return value;
  return withoutSkippedKeys(value, writing, (key) => spelling(key, writing) !== undefined);
}

export function writeDict(value: DictValue, writing: Writing, spelling = jsonKeySpelling): Shape {
  if (hasStringKeys(value)) return value;
  const kept = keptMembers(value, writing);
  const keys = stringKeys(kept, writing, spelling);
  return keys === value.keys ? value : object(keys, kept.items);
}

export const refuseType: WriteRule = (value, writing) =>
  writing.encoding.hook?.(value, writing) ??
  writing.refuse(value, 'TypeError', `Object of type ${typeName(value)} is not JSON serializable`);

const hasTooManyDigits = (text: string): boolean =>
  text.length > MAX_PYTHON_DIGITS && text.replace('-', '').length > MAX_PYTHON_DIGITS;

const asItself = (value: Value): Shape => value;
export const asArray = (value: { items: Value[] }): Shape => array(value.items);

/** What `json.dumps` writes without asking a `default=` hook. `fallback` stands for that hook. */
export function pythonJsonRules(fallback: WriteRule = refuseType): WriteRules {
  return {
    null: asItself,
    undefined: () => null,
    bool: asItself,
    float: asItself,
    str: asItself,
    list: asItself,
    tuple: asArray,
    namedtuple: asArray,
    dict: (value, writing) => writeDict(value, writing),
    instance: (value, writing) => jsonBaseOf(value, writing) ?? fallback(value, writing),
    enum: (value, writing) =>
      value.valued ? (value.value ?? writing.unknown(value, 'its value')) : fallback(value, writing),
    int: (value, writing) =>
      hasTooManyDigits(value.text)
        ? writing.refuse(
            value,
            'ValueError',
            `Python does not print an integer of more than ${MAX_PYTHON_DIGITS} digits`,
          )
        : value,
    // numpy's float64 and str_ are subclasses of Python's float and str.
    npscalar: (value, writing) =>
      value.dtype === 'float64' || value.dtype.startsWith('<U') ? cellAt(value, 0) : fallback(value, writing),
  };
}
