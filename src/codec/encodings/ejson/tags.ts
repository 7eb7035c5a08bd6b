import { pythonStr } from '../../syntax/python/print.ts';
import { dict, float, int, make, nullValue, str } from '../../value/build.ts';
import { fromHex, toBase64, uuidDigits } from '../../value/bytes.ts';
import { printedDecimal128, toDecimal128 } from '../../value/decimal128.ts';
import { member } from '../../value/members.ts';
import type { DictValue, RegexValue, Value, ValueOf } from '../../value/model.ts';
import { decimalParts } from '../../value/numbers.ts';
import { preview } from '../../value/preview.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectInteger, expectMember, expectObject, expectParsed, expectString } from '../engine/payloads.ts';
import { stringKeys } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { ruleMaker, type TagRule } from '../engine/rules.ts';
import { entries, object, template, type Shape } from '../engine/shapes.ts';
import { readBase64 } from '../python/constructors.ts';
import { readDate, writeDate } from './dates.ts';

const rule = ruleMaker<DictValue>();
const soleRule = ruleMaker();
const binaryTag = template('$binary');
const binaryPayload = template('base64', 'subType');
const regexPayload = template('pattern', 'options');
const timestampPayload = template('t', 'i');

const REGEX_FLAGS = [...'ilmsux'];
const DBREF_KEYS = ['$ref', '$id', '$db'];

function allowOnly(json: DictValue, ...allowed: string[]): void {
  const stray = json.keys.findIndex((key) => key.kind !== 'str' || !allowed.includes(key.value));
  if (stray >= 0)
    throw new Malformed(
      `it takes no member ${preview(json.keys[stray], 40)}`,
      'TypeError',
      json.items[stray],
    );
}

/** For the tags that the library reads without looking at the other members. */
function warnOfStrays(json: DictValue, reader: Reader, ...used: string[]): void {
  if (json.keys.some((key) => key.kind !== 'str' || !used.includes(key.value)))
    reader.warn(json, 'members-dropped', `PyMongo drops the members beside ${used.join(' and ')}.`);
}

/** A tag that is an object's only member, from a row that knows just its payload. */
function sole(
  { tag, kind, write, read }: TagRule,
  strays: 'refused' | 'dropped' = 'refused',
): TagRule<DictValue> {
  const tagged = template(tag);
  return {
    tag,
    kind,
    write: write && ((value, writing) => tagged(write(value, writing))),
    read: (json, reader) => {
      if (strays === 'refused') allowOnly(json, tag);
      else warnOfStrays(json, reader, tag);
      return read(expectMember(json, tag), reader);
    },
  };
}

function readInteger(payload: Value): ValueOf<'int'> {
  const parse = (text: string): string | undefined => {
    const [, sign, digits] = /^([+-]?)(\d+)$/.exec(text.trim()) ?? [];
    const bare = digits?.replace(/^0+(?=\d)/, '');
    return sign === '-' && bare !== '0' ? `-${bare}` : bare;
  };
  return int(expectParsed(payload, 'an integer in a string', parse));
}

function readDouble(payload: Value, reader: Reader): Value {
  const inRepr = /^np\.float64\((.*)\)$/.exec(expectString(payload))?.[1];
  if (inRepr !== undefined)
    reader.libraryRaises(payload, 'ValueError', 'it wrote the repr that numpy 2 gives a float64');
  const parse = (written: string): number | undefined => {
    const text = inRepr ?? written.trim();
    if (/^[+-]?nan$/i.test(text)) return NaN;
    if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    return decimalParts(text) && Number(text);
  };
  return float(expectParsed(payload, 'a number in a string', parse));
}

function readDecimal128(payload: Value): Value {
  const fitted = toDecimal128(expectString(payload));
  if ('reason' in fitted) throw new Malformed(fitted.reason, fitted.exception, payload);
  return make('decimal128', fitted);
}

export function writeBinary(data: Uint8Array, subtype: number): Shape {
  return binaryTag(binaryPayload(toBase64(data), subtype.toString(16).padStart(2, '0')));
}

function binaryOf(data: Uint8Array, code: Value): Value {
  // Old drivers wrote a subtype from 0x80 up as a sign-extended 32-bit number.
  const parse = (text: string): number | undefined =>
    /^([\da-f]{1,2}|ffffff[89a-f][\da-f])$/i.test(text) ? parseInt(text.slice(-2), 16) : undefined;
  const subtype = code.kind === 'int' ? expectInteger(code) : expectParsed(code, 'two hex digits', parse);
  if (subtype < 0 || subtype > 255) throw Malformed.expected('a subtype from 0 to 255', code, 'ValueError');
  return subtype === 0 ? make('bytes', { data }) : make('binary', { data, subtype });
}

function readBinary(json: DictValue, reader: Reader): Value {
  const payload = expectMember(json, '$binary');
  const legacyType = member(json, '$type');
  warnOfStrays(json, reader, '$binary', ...(legacyType ? ['$type'] : []));
  if (legacyType) return binaryOf(readBase64(payload, reader), legacyType);
  const parts = expectObject(payload);
  const [base64, subtype] = [expectMember(parts, 'base64'), expectMember(parts, 'subType')];
  expectString(subtype);
  allowOnly(parts, 'base64', 'subType');
  return binaryOf(readBase64(base64, reader), subtype);
}

function writeRegex(value: RegexValue, writing: Writing): Shape {
  const flags = value.flags.toLowerCase();
  const dropped = [...flags].filter((flag) => !REGEX_FLAGS.includes(flag)).join('');
  if (dropped)
    writing.warn(
      value,
      'flags-dropped',
      `BSON has no regular expression flag "${dropped}", so it is dropped.`,
    );
  const implied = value.dialect === 'python' && !/[al]/.test(flags) ? 'u' : '';
  return regexPayload(value.pattern, knownFlags(flags + implied));
}

const knownFlags = (options: string): string => REGEX_FLAGS.filter((flag) => options.includes(flag)).join('');

const regexOf = (pattern: string, options: string): Value =>
  make('regex', { pattern, flags: knownFlags(options), dialect: 'bson' });

function readRegex(payload: Value): Value {
  const parts = expectObject(payload);
  if (parts.keys.length !== 2) throw Malformed.expected('the members "pattern" and "options"', payload);
  return regexOf(expectString(expectMember(parts, 'pattern')), expectString(expectMember(parts, 'options')));
}

function readLegacyRegex(json: DictValue): Value {
  return regexOf(expectString(member(json, '$regex')), expectString(member(json, '$options') ?? str('')));
}

function readTimestamp(payload: Value): Value {
  const items = ['t', 'i'].map((name) => expectMember(expectObject(payload), name));
  const misfit = items.find((item) => expectInteger(item) < 0 || expectInteger(item) >= 2 ** 32);
  if (misfit) throw Malformed.expected('an unsigned 32-bit integer', misfit, 'ValueError');
  return make('timestamp', { items });
}

/** These two numbers stay bare in canonical mode too. */
function writeTimestamp({ items }: ValueOf<'timestamp'>): Shape {
  const [time, increment] = items.map((item) => (item.kind === 'int' ? Number(item.text) : item));
  return timestampPayload(time, increment);
}

function boundRule(tag: string, kind: 'minkey' | 'maxkey'): TagRule {
  const read = (payload: Value): Value => {
    if (payload.kind !== 'int' || payload.text !== '1') throw Malformed.expected('the number 1', payload);
    return make(kind, { items: [] });
  };
  return { tag, kind, write: () => 1, read };
}

const ifPresent = (value: Value): Value | undefined => (value.kind === 'null' ? undefined : value);

function readCode(json: DictValue): Value {
  allowOnly(json, '$code', '$scope');
  const [code, scope] = [expectMember(json, '$code'), member(json, '$scope') ?? nullValue()];
  expectString(code);
  return make('code', { items: [code, scope.kind === 'null' ? scope : expectObject(scope)] });
}

function writeDbRef({ items: [collection, id, database, extra] }: ValueOf<'dbref'>, writing: Writing): Shape {
  const head = entries([
    ['$ref', collection],
    ['$id', id],
    ['$db', ifPresent(database)],
  ]);
  if (extra.kind !== 'dict') return head;
  return object((head.keys ?? []).concat(stringKeys(extra, writing)), head.items.concat(extra.items));
}

export function isDbRef(json: DictValue): boolean {
  const [collection, id, database] = DBREF_KEYS.map((key) => member(json, key));
  return collection?.kind === 'str' && !!id && ['str', 'null'].includes(database?.kind ?? 'null');
}

function readDbRef(json: DictValue): Value {
  const isExtra = json.keys.map((key) => key.kind !== 'str' || !DBREF_KEYS.includes(key.value));
  const extras = (values: Value[]): Value[] => values.filter((_, index) => isExtra[index]);
  const extra = isExtra.includes(true) ? dict(extras(json.keys), extras(json.items)) : nullValue();
  return make('dbref', { items: [...DBREF_KEYS.map((key) => member(json, key) ?? nullValue()), extra] });
}

function readDbPointer(payload: Value): Value {
  const kinds = payload.kind === 'dbref' ? payload.items.map(({ kind }) => kind).join() : '';
  if (kinds !== 'str,objectid,null,null') throw Malformed.expected('a $ref and an ObjectId as $id', payload);
  return payload;
}

/** Each row writes and reads the whole object, as some tags have more than one member. */
export const TAGS: readonly TagRule<DictValue>[] = [
  sole(
    soleRule({
      tag: '$oid',
      kind: 'objectid',
      write: ({ text }) => text,
      read: (payload) => {
        const parse = (text: string): string | undefined =>
          /^[\da-f]{24}$/i.test(text) ? text.toLowerCase() : undefined;
        return make('objectid', { text: expectParsed(payload, '24 hex digits', parse, 'InvalidId') });
      },
    }),
  ),
  sole(soleRule({ tag: '$date', kind: 'datetime', write: writeDate, read: readDate })),
  sole({ tag: '$numberInt', read: readInteger }),
  sole({
    tag: '$numberLong',
    read: (payload) => ({ ...(payload.kind === 'int' ? payload : readInteger(payload)), subtype: 'Int64' }),
  }),
  sole({ tag: '$numberDouble', read: readDouble }),
  sole(
    soleRule({ tag: '$numberDecimal', kind: 'decimal128', write: printedDecimal128, read: readDecimal128 }),
  ),
  rule({
    tag: '$binary',
    kind: 'binary',
    write: ({ data, subtype }) => writeBinary(data, subtype),
    read: readBinary,
  }),
  sole({
    tag: '$uuid',
    read: (payload) => {
      const data = expectParsed(payload, 'a UUID', (text) => {
        const digits = uuidDigits(text);
        return digits === undefined ? undefined : fromHex(digits);
      });
      return make('binary', { data, subtype: 4 });
    },
  }),
  sole(soleRule({ tag: '$regularExpression', kind: 'regex', write: writeRegex, read: readRegex })),
  rule({ tag: '$regex', read: readLegacyRegex }),
  sole(
    soleRule({ tag: '$timestamp', kind: 'timestamp', write: writeTimestamp, read: readTimestamp }),
    'dropped',
  ),
  sole(boundRule('$minKey', 'minkey')),
  sole(boundRule('$maxKey', 'maxkey')),
  rule({
    tag: '$code',
    kind: 'code',
    write: ({ items: [code, scope] }) =>
      entries([
        ['$code', code],
        ['$scope', ifPresent(scope)],
      ]),
    read: readCode,
  }),
  rule({ tag: '$ref', kind: 'dbref', write: writeDbRef, read: readDbRef }),
  sole({ tag: '$dbPointer', read: readDbPointer }),
  sole({
    tag: '$symbol',
    read: (payload) => str(pythonStr(payload)),
  }),
  sole({ tag: '$undefined', read: () => nullValue() }, 'dropped'),
];
