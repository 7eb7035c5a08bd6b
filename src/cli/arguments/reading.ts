import { READ_OPTIONS, type ReadOptions } from '../../codec/read/options.ts';
import { pageDefaults } from '../../codec/value/options.ts';
import { impliedBy, type Source } from '../files/sources.ts';
import type { Call } from './parse.ts';

/** The page's defaults, under what the file's name says, under the flags. */
export function readOptionsFor({ name }: Source, { reading }: Call): ReadOptions {
  return { ...pageDefaults(READ_OPTIONS), ...impliedBy(name), ...reading };
}
