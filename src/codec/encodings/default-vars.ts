import { dictOf, int, str } from '../value/build.ts';
import { fieldsDict } from '../value/classes/contents.ts';
import { stateOf } from '../value/classes/questions.ts';
import type { RecordValue, Value, Zone } from '../value/model.ts';
import { typeName } from '../value/type-names.ts';
import { isOwnUtc } from '../value/zones.ts';
import type { Encoding, WriteRule, Writing } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { PYTHON_STYLE } from './engine/python-json.ts';
import type { Shape } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { defaultHook, writeCompatForm } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';
import { timeBaseOf } from './python/subclasses.ts';

const refuseBare: WriteRule = (value, writing) =>
  writing.refuse(value, 'TypeError', `vars() needs a __dict__, and this ${typeName(value)} has none`);

function refuseInside(value: Value, writing: Writing, inner: string): Shape {
  const reason = `the attributes of this ${typeName(value)} lead to ${inner}, which cannot be written`;
  return writing.refuse(value, 'TypeError', reason);
}

function writeRecord(value: RecordValue, writing: Writing): Shape {
  if (value.storage === 'slots') return refuseBare(value, writing);
  if (value.storage === 'payload' || value.storage === 'arguments')
    return writing.unknown(value, 'its attributes');
  if (value.storage === 'state') writing.assume(value, `the stored state of ${value.name} is its attributes`);
  return fieldsDict(value);
}

function writeZone(value: Value, zone: Zone, writing: Writing): Shape {
  if (zone.kind === 'local') return refuseInside(value, writing, 'a timedelta');
  if (/^(?:datetime|zoneinfo|pydantic)$/.test(zone.library)) return refuseBare(value, writing);
  // pytz keeps all that a zone without changes needs in its class, and dateutil's tzutc needs nothing.
  const isEmpty =
    zone.kind === 'named'
      ? zone.library === 'pytz' && zone.seconds === undefined
      : isOwnUtc(zone) && zone.library !== 'bson';
  return isEmpty ? dictOf([]) : refuseInside(value, writing, 'a timedelta');
}

/** `vars(value)`, or the refusal that it leads to. */
const writeVars: WriteRule = (value, writing) => {
  switch (value.kind) {
    case 'record':
      return writeRecord(value, writing);
    case 'instance': {
      if (timeBaseOf(value)?.kind === 'timedelta')
        writing.assume(value, `this ${value.name} has not cached its parts, as printing it would`);
      const state = stateOf(value);
      return state
        ? (state.attributes ?? refuseBare(value, writing))
        : writing.unknown(value, 'its attributes');
    }
    case 'error':
      return dictOf([]);
    case 'binary':
      return dictOf([['_Binary__subtype', int(value.subtype)]]);
    case 'tzinfo':
      return writeZone(value, value.zone, writing);
    case 'currency':
      return writing.unknown(value, 'the properties that it has cached');
    case 'symbol':
      if (value.role !== 'function') return refuseInside(value, writing, "a class's mappingproxy");
      if (value.module === 'builtins') return refuseBare(value, writing);
      writing.assume(value, `the function ${value.name} has no attributes`);
      return dictOf([]);
    case 'enum':
      // A combination of flags is made on demand, and does not point at its class.
      if (value.member?.includes('|') && value.value)
        return dictOf([
          ['_value_', value.value],
          ['_name_', str(value.member)],
        ]);
      return refuseInside(value, writing, "its class's mappingproxy");
    case 'money':
      return refuseInside(value, writing, 'a Decimal');
    case 'dataframe':
    case 'series':
      return refuseInside(value, writing, "pandas' internals");
    default:
      return refuseBare(value, writing);
  }
};

export const defaultVars: Encoding = {
  id: 'default-vars',
  label: 'default=vars',
  summary: 'json.dumps(default=vars): an object becomes its attributes, and dates and sets are refused.',
  role: 'compat',
  library: { name: 'json', version: 'CPython 3.11', language: 'python' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({ rules: { ...stdlibRules(writeVars), custom: writeCompatForm }, otherwise: writeVars }),
  usage: (types, _, options) => ({
    setup: ['import json', ...defaultHook(types, 'return vars(obj)')],
    write: `json.dumps(value, default=${types.length > 0 ? 'to_json' : 'vars'}${moreArguments(SKIPKEYS, options)})`,
    read: 'json.loads(text)',
  }),
};
