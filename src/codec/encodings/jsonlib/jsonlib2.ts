import { isFiniteText } from '../../value/numbers.ts';
import type { Encoding } from '../engine/encoding.ts';
import { jsonKeySpelling, PYTHON_STYLE } from '../engine/python-json.ts';
import { defaultHook } from '../python/hooks.ts';
import { sharedRules, writeIterable } from './shared-rules.ts';

export const jsonlib2: Encoding = {
  id: 'jsonlib2',
  label: 'jsonlib2',
  summary: "A Python 2 fork of jsonlib that follows the standard library's defaults, and escapes /.",
  role: 'compat',
  library: { name: 'jsonlib2', version: '1.5.2', language: 'python', install: 'jsonlib2' },
  style: { ...PYTHON_STYLE, escapeSlash: true },
  plan: ({ allowNan }) => ({
    rules: {
      ...sharedRules(jsonKeySpelling),
      float: (value, writing) =>
        allowNan === false && !isFiniteText(value.text)
          ? writing.refuse(value, 'WriteError', `${value.text} is not JSON, and NaN is not allowed`)
          : value,
    },
    otherwise: writeIterable,
    cycleException: 'WriteError',
  }),
  usage: (types) => ({
    setup: [
      '# jsonlib2 builds only on Python 2.',
      'import jsonlib2',
      ...defaultHook(types, "raise TypeError('not JSON serializable')"),
    ],
    write: `jsonlib2.dumps(value${types.length > 0 ? ', default=to_json' : ''})`,
    read: 'jsonlib2.loads(text)',
  }),
};
