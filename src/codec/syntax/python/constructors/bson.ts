import { make } from '../../../value/build.ts';
import { boundaryKey, code, dbRef, decimal128, int64, objectId, timestamp } from '../../constructors/bson.ts';
import { asIntegerIn, asText, bind, ofKind, type Constructor } from '../../constructors/call.ts';
import { flagLetters } from './scalars.ts';

export const BSON: Record<string, Constructor> = {
  ObjectId: objectId,
  Int64: int64,
  Decimal128: decimal128,
  MinKey: boundaryKey('minkey'),
  MaxKey: boundaryKey('maxkey'),
  Code: code,
  DBRef: dbRef,
  Binary(call) {
    const [bytes, subtype] = bind(call, ['data', 'subtype'], 1);
    const { data } = ofKind(bytes, 'bytes', 'bytes');
    return make('binary', { data, subtype: subtype ? asIntegerIn(subtype, 0, 255) : 0 }, call);
  },
  Regex(call) {
    const [pattern, flags] = bind(call, ['pattern', 'flags'], 1);
    return make('regex', { pattern: asText(pattern), flags: flagLetters(flags), dialect: 'bson' }, call);
  },
  Timestamp(call) {
    const [time, increment] = bind(call, ['time', 'inc'], 2);
    return timestamp(time, increment, call);
  },
};
