import './all-parts.ts';

export { write, type WriteResult } from './write.ts';
export { read, type ReadResult } from './read/read.ts';
export { diff, type Change } from './diff/changes.ts';
export type { Verdict } from './diff/verdict.ts';
export { roundtrip, type RoundtripResult } from './roundtrip.ts';
export { query, type QueryResult } from './query/query.ts';
export {
  Complex,
  Decimal,
  Foreign,
  Fraction,
  FrozenSet,
  Instance,
  NamedTuple,
  NDArray,
  ObjectId,
  Tuple,
  UUID,
} from './native/classes.ts';
export { RoundtripError } from './native/error.ts';
export { DateTime, PlainDate, Time, TimeDelta } from './native/times.ts';
export { dumps } from './native/dumps.ts';
export { loads } from './native/loads.ts';
export { loadRecords, readRecords } from './stream/records/reading.ts';
export { dumpRecords, writeRecords } from './stream/records/writing.ts';
export type { RecordOptions } from './stream/arguments.ts';
export type { DumpsOptions, LoadsOptions, UserType } from './native/options.ts';
export type { WriteOptions } from './encodings/options.ts';
export type { ReadOptions } from './read/options.ts';
export type { Assumption } from './value/assumptions.ts';
export type { EncodingId, SyntaxId } from './value/ids.ts';
export type { Value } from './value/model.ts';
export type { Problem } from './value/problems.ts';
