export { write } from './write.ts';
export { read } from './read/read.ts';
export { diff, type Change } from './diff/changes.ts';
export type { Verdict } from './diff/trip.ts';
export { roundtrip, type RoundtripResult } from './roundtrip.ts';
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
export type { DumpsOptions, LoadsOptions, UserType } from './native/options.ts';
