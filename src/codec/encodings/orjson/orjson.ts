import type { Encoding } from '../engine/encoding.ts';
import { librarySettings, moreArguments } from '../engine/library-options.ts';
import { JAVASCRIPT_STYLE } from '../engine/python-json.ts';
import type { WriteOptions } from '../options.ts';
import { defaultHook } from '../python/hooks.ts';
import { ORJSON_OPTIONS, type Flags } from './options.ts';
import { planFor } from './write.ts';

const flagsOf = (options: WriteOptions): Flags => new Set(librarySettings(ORJSON_OPTIONS, options).option);

export const orjson: Encoding = {
  id: 'orjson',
  label: 'orjson',
  summary:
    'Writes dataclasses, times, UUID and enums as plain JSON, and refuses sets, Decimal and other keys.',
  role: 'compat',
  library: { name: 'orjson', version: '3.13.0', language: 'python', install: 'orjson' },
  style: JAVASCRIPT_STYLE,
  libraryOptions: ORJSON_OPTIONS,
  restyle: (options) => ({
    ...(flagsOf(options).has('OPT_INDENT_2') && { indent: '  ', colon: ': ' }),
    endsLine: flagsOf(options).has('OPT_APPEND_NEWLINE'),
  }),
  plan: (options) => planFor(flagsOf(options)),
  knowsDataclasses: true,
  usage: (types, _, options) => ({
    setup: ['import orjson', ...defaultHook(types)],
    write: `orjson.dumps(value${types.length > 0 ? ', default=to_json' : ''}${moreArguments(ORJSON_OPTIONS, options)}).decode()`,
    read: 'orjson.loads(text)',
  }),
};
