import type { Encoding } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { isOrdinaryJson } from './engine/ordinary-json.ts';
import { PYTHON_STYLE, refuseType } from './engine/python-json.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { defaultHook, writeCompatForm } from './python/hooks.ts';
import { stdlibRules } from './python/stdlib.ts';

export const json: Encoding = {
  id: 'json',
  label: 'json.dumps',
  summary: "Python's standard library, with no hooks.",
  role: 'compat',
  library: { name: 'json', version: 'CPython 3.11', language: 'python' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({ rules: { ...stdlibRules(), custom: writeCompatForm }, otherwise: refuseType }),
  leavesAlone: isOrdinaryJson,
  usage: (types, _, options) => ({
    setup: ['import json', ...defaultHook(types)],
    write: `json.dumps(value${types.length > 0 ? ', default=to_json' : ''}${moreArguments(SKIPKEYS, options)})`,
    read: 'json.loads(text)',
  }),
};
