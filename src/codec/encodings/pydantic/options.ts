import type { Settings } from '../../value/options.ts';
import type { LibraryOptions } from '../engine/library-options.ts';

const SETTING = { type: 'choice', within: 'config' } as const;

/** The settings of pydantic's `ConfigDict` that change what is written. */
export const PYDANTIC_OPTIONS = {
  ser_json_bytes: {
    ...SETTING,
    choices: ['utf8', 'base64', 'hex'],
    default: 'utf8',
    help: 'Writes bytes as UTF-8 text, URL-safe base64 or hex.',
  },
  ser_json_inf_nan: {
    ...SETTING,
    choices: ['null', 'constants', 'strings'],
    default: 'null',
    help: 'Writes NaN and the infinities as null, as bare tokens or as strings.',
  },
  ser_json_temporal: {
    ...SETTING,
    choices: ['iso8601', 'seconds', 'milliseconds'],
    help: 'Writes dates, times and timedeltas as text or as a count. Once set, it overrules ser_json_timedelta.',
  },
  ser_json_timedelta: {
    ...SETTING,
    choices: ['iso8601', 'float'],
    default: 'iso8601',
    help: 'Writes a timedelta as text or as seconds.',
  },
} as const satisfies LibraryOptions;

export type Config = Settings<typeof PYDANTIC_OPTIONS>;
