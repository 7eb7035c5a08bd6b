import type { Encoding } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { PYTHON_STYLE } from './engine/python-json.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { isoformat } from './python/dateutil.ts';
import { defaultHook, writeCompatForm } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';
import { writeStr } from './python/str.ts';

export const defaultStr: Encoding = {
  id: 'default-str',
  label: 'default=str',
  summary: 'json.dumps(default=str): whatever JSON lacks becomes its str().',
  role: 'compat',
  library: { name: 'json', version: 'CPython 3.11', companions: ['numpy'], language: 'python' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({
    rules: {
      ...stdlibRules(writeStr),
      datetime: (value, writing) => isoformat(value, writing, ' '),
      custom: writeCompatForm,
    },
    otherwise: writeStr,
    unknown: writeStr,
  }),
  usage: (types, _, options) => ({
    setup: ['import json', ...defaultHook(types, 'return str(obj)')],
    write: `json.dumps(value, default=${types.length > 0 ? 'to_json' : 'str'}${moreArguments(SKIPKEYS, options)})`,
    read: 'json.loads(text)',
  }),
};
