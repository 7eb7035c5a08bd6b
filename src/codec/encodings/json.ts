import type { Encoding } from './engine/encoding.ts';
import { PYTHON_STYLE, pythonJsonRules, refuseType } from './engine/python-json.ts';

export const json: Encoding = {
  id: 'json',
  label: 'json.dumps',
  summary: "Python's standard library, with no hooks.",
  role: 'compat',
  library: { name: 'json', version: 'CPython 3.11', language: 'python' },
  style: PYTHON_STYLE,
  plan: () => ({ rules: pythonJsonRules(), otherwise: refuseType }),
  usage: () => ({ setup: ['import json'], write: 'json.dumps(value)', read: 'json.loads(text)' }),
};
