import { fromUtf8 } from '../../value/bytes.ts';
import { member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { shorten } from '../../value/strings.ts';
import type { Encoding, WriteRule, WriteRules } from '../engine/encoding.ts';
import { pythonNumber } from '../engine/library-parse.ts';
import { isOrdinaryJson } from '../engine/ordinary-json.ts';
import { COMPACT_STYLE, refuseType } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { rulesByTag } from '../engine/rules.ts';
import { withObjectHook } from '../python/constructors.ts';
import { hookedInstance } from '../python/hooks.ts';
import { bytesOf, isTruthy, stdlibRules } from '../python/stdlib.ts';
import { NOT_UTF8 } from './keys.ts';
import { TAGS } from './tags.ts';

// What the exact and compat modes share: simplejson underneath, and one reader.

const RULES = rulesByTag(TAGS);

const writeBytes: WriteRule = (value, writing) => {
  const data = bytesOf(value);
  if (!data) return refuseType(value, writing);
  return fromUtf8(data) ?? writing.refuse(value, 'UnicodeDecodeError', NOT_UTF8);
};

/** Unlike the standard library, simplejson takes bytes for text. */
export const SIMPLEJSON_RULES: WriteRules = {
  ...stdlibRules(writeBytes),
  bytes: writeBytes,
  binary: writeBytes,
};

function classOf(json: DictValue): Value | undefined {
  const name = member(json, '__class__');
  return name && isTruthy(name) ? name : undefined;
}

function readInstance(json: DictValue, name: string, payload: Value, reader: Reader): Value {
  const instance = hookedInstance({ name }, payload, reader);
  if (instance.kind !== 'custom')
    reader.libraryRaises(json, 'TypeError', `it has no decoder for the class "${shorten(name)}"`);
  return instance;
}

/** What an object stands for, once the objects inside it have been read. */
export function readObject(json: DictValue, reader: Reader): Value {
  const name = classOf(json);
  if (!name) return json;
  const payload = member(json, '__value__');
  const rule = name.kind === 'str' ? RULES.get(name.value) : undefined;
  if (name.kind !== 'str' || (!rule && !payload)) {
    reader.libraryRaises(json, 'TypeError', `it takes ${preview(name, 40)} for the name of a class`);
    return reader.kept(json, '__class__', 'It is not a class name with a __value__ beside it.');
  }
  return reader.tag(json, name.value, () => {
    if (!payload) throw new Malformed('the member "__value__" is missing');
    const value = rule ? rule.read(payload, reader) : readInstance(json, name.value, payload, reader);
    if (json.keys.length > 2)
      reader.warn(json, 'members-dropped', 'jsonplus drops the members beside __class__ and __value__.');
    return value;
  });
}

export const BOTH_MODES: Pick<
  Encoding,
  'library' | 'style' | 'leavesAlone' | 'collision' | 'decode' | 'parser'
> = {
  library: {
    name: 'jsonplus',
    version: '0.8.0',
    companions: ['simplejson'],
    language: 'python',
    install: 'jsonplus simplejson',
  },
  style: COMPACT_STYLE,
  leavesAlone: (json) => isOrdinaryJson(json, '__class__'),
  collision: (json) => classOf(json) && '__class__',
  decode: (json, reader) => withObjectHook(json, reader, (found) => readObject(found, reader)),
  parser: {
    number: (number, reader) => {
      // Compat mode prints a Decimal's own spelling of NaN.
      if (number.kind === 'float' && number.text !== 'NaN' && number.text.includes('NaN'))
        reader.libraryRaises(number, 'JSONDecodeError', `${shorten(number.text)} is not JSON`);
      return pythonNumber(number);
    },
  },
};
