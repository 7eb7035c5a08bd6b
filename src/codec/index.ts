export { write } from './write.ts';
export { read } from './read/read.ts';
export { diff, type Change } from './diff/changes.ts';
export type { Verdict } from './diff/trip.ts';
export { roundtrip, type RoundtripResult } from './roundtrip.ts';
