import { float, int, make, str } from '../../value/build.ts';
import { fromBase64, fromHex, uuidDigits } from '../../value/bytes.ts';
import { dateFault, wallTimeAtMilliseconds } from '../../value/calendar.ts';
import { jsMap, jsSet } from '../../value/javascript.ts';
import { member } from '../../value/members.ts';
import type { Span, Value } from '../../value/model.ts';
import { epochMilliseconds, UTC } from '../../value/zones.ts';
import {
  boundaryKey,
  code,
  dbRef,
  decimal128,
  int64,
  objectId,
  sizedInteger,
  timestamp,
} from '../constructors/bson.ts';
import {
  asIntegerIn,
  asParsed,
  asReal,
  asText,
  bind,
  mismatch,
  ofKind,
  reject,
  sole,
  type Call,
  type Constructor,
} from '../constructors/call.ts';
import { parseMoment } from '../python/constructors/times.ts';

const UUID_SUBTYPE = 4;
const MD5_SUBTYPE = 5;

export function date(call: Call): Value {
  if (call.items.length === 0)
    reject('it means the moment when it was run, which is not known; give a time', call);
  const when = sole(call, 'time');
  const moment =
    when.kind === 'str'
      ? asParsed(when, parseMoment, "an ISO time such as '2024-05-17T09:30:00Z'")
      : undefined;
  const time = wallTimeAtMilliseconds(moment ? epochMilliseconds(moment) : Math.trunc(asReal(when)));
  if (dateFault(time)) mismatch(when, 'a time in the years 1 to 9999');
  // ISODate takes a time without a zone for UTC. JavaScript's Date does so only for a bare day.
  const isLocal = call.name !== 'ISODate' && when.kind === 'str' && when.value.length > 10 && !moment?.zone;
  if (!isLocal) return make('datetime', { ...time, zone: UTC }, call);
  const message =
    'Without a zone, Date takes this for the local time of the machine that runs it, so its offset is unknown. Add Z or an offset.';
  call.scanner.findings.frequentWarning('unknown-offset', message, call);
  return make('datetime', { ...time, zone: { kind: 'local' } }, call);
}

/** Subtype 0 is plain bytes, as it is to Extended JSON's readers. */
function binary(data: Uint8Array, subtype: number, at: Span): Value {
  return subtype === 0 ? make('bytes', { data }, at) : make('binary', { data, subtype }, at);
}

const asBase64 = (value: Value | undefined): Uint8Array => asParsed(value, fromBase64, 'base64');
const asHex = (value: Value | undefined): Uint8Array => asParsed(value, fromHex, 'pairs of hex digits');
const asBytes = (value: Value | undefined): Uint8Array => ofKind(value, 'bytes', 'a Buffer').data;

/** The older shell puts the subtype first. */
function subtypeThenData(decode: typeof asHex): Constructor {
  return (call) => {
    const [subtype, data] = bind(call, ['subtype', 'data'], 2);
    return binary(decode(data), asIntegerIn(subtype, 0, 255), call);
  };
}

function dataThenSubtype(decode: typeof asHex): Constructor {
  return (call) => {
    const [data, subtype] = bind(call, ['data', 'subtype'], 1);
    return binary(decode(data), subtype ? asIntegerIn(subtype, 0, 255) : 0, call);
  };
}

function sixteenBytes(subtype: number): Constructor {
  const parse = (text: string): Uint8Array | undefined => fromHex(uuidDigits(text) ?? '-');
  return (call) => binary(asParsed(sole(call, 'hex'), parse, '32 hex digits'), subtype, call);
}

function buffer(call: Call): Value {
  const [data, encoding] = bind(call, ['data', 'encoding'], 2);
  return make('bytes', { data: asText(encoding) === 'base64' ? asBase64(data) : asHex(data) }, call);
}

function double(call: Call): Value {
  const value = sole(call, 'value');
  const parse = (text: string): number | undefined =>
    text === 'NaN' || (text.trim() !== '' && !Number.isNaN(Number(text))) ? Number(text) : undefined;
  return float(value.kind === 'str' ? asParsed(value, parse, 'a number') : asReal(value), call);
}

function int32(call: Call): Value {
  return int(sizedInteger(sole(call, 'value'), 32), call);
}

function shellTimestamp(call: Call): Value {
  const [first, second] = bind(call, ['t', 'i'], 1);
  if (first?.kind === 'dict') return timestamp(member(first, 't'), member(first, 'i'), call);
  return timestamp(first, second, call);
}

export function regex(pattern: string, flags: string, at: Span): Value {
  return make('regex', { pattern, flags: [...new Set(flags)].sort().join(''), dialect: 'bson' }, at);
}

function regexCall(call: Call): Value {
  const [pattern, flags] = bind(call, ['pattern', 'flags'], 1);
  return regex(asText(pattern), flags ? asText(flags) : '', call);
}

const itemsOf = (value: Value | undefined): Value[] => (value ? ofKind(value, 'list', 'an array').items : []);

function map(call: Call): Value {
  const pairs = itemsOf(bind(call, ['entries'])[0]).map((pair) =>
    itemsOf(pair).length === 2 ? itemsOf(pair) : mismatch(pair, 'a key and a value'),
  );
  const [keys, items] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  return jsMap(keys, items, call);
}

export const CONSTRUCTORS: ReadonlyMap<string, Constructor> = new Map(
  Object.entries({
    ObjectId: objectId,
    ObjectID: objectId,
    'ObjectId.createFromHexString': objectId,
    ISODate: date,
    Date: date,
    NumberLong: int64,
    Long: int64,
    'Long.fromString': int64,
    NumberInt: int32,
    Int32: int32,
    Double: double,
    NumberDecimal: decimal128,
    Decimal128: decimal128,
    'Decimal128.fromString': decimal128,
    BinData: subtypeThenData(asBase64),
    HexData: subtypeThenData(asHex),
    Binary: dataThenSubtype(asBytes),
    'Binary.createFromBase64': dataThenSubtype(asBase64),
    'Binary.createFromHexString': dataThenSubtype(asHex),
    'Buffer.from': buffer,
    UUID: sixteenBytes(UUID_SUBTYPE),
    MD5: sixteenBytes(MD5_SUBTYPE),
    Timestamp: shellTimestamp,
    MinKey: boundaryKey('minkey'),
    MaxKey: boundaryKey('maxkey'),
    DBRef: dbRef,
    Code: code,
    Set: (call: Call) => jsSet(itemsOf(bind(call, ['members'])[0]), call),
    Map: map,
    RegExp: regexCall,
    BSONRegExp: regexCall,
    BSONSymbol: (call: Call) => str(asText(sole(call, 'text')), call),
  }),
);
