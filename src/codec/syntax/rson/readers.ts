export { DraftReader } from './draft.ts';
export { EjsonReader } from './ejson.ts';
export { ReleasedReader } from './released.ts';
