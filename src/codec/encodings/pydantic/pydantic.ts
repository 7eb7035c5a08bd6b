import { MAX_PYTHON_DIGITS } from '../../value/limits.ts';
import type { Kind, NumberValue, Value } from '../../value/model.ts';
import { visit } from '../../value/walk.ts';
import type { Encoding } from '../engine/encoding.ts';
import { keywordArguments, librarySettings } from '../engine/library-options.ts';
import { pythonNumber } from '../engine/library-parse.ts';
import { JAVASCRIPT_STYLE } from '../engine/python-json.ts';
import type { Reader } from '../engine/reader.ts';
import { PYDANTIC_DEPTH } from '../limits.ts';
import type { WriteOptions } from '../options.ts';
import { defaultHook } from '../python/hooks.ts';
import { PYDANTIC_OPTIONS } from './options.ts';
import { planFor } from './write.ts';

function readNumber(number: NumberValue, reader: Reader): Value {
  if (number.kind === 'int' && number.text.replace('-', '').length > MAX_PYTHON_DIGITS)
    reader.libraryRaises(number, 'ValidationError', `an integer has more than ${MAX_PYTHON_DIGITS} digits`);
  return pythonNumber(number);
}

function checkDepth(json: Value, reader: Reader): void {
  visit(json, (value, depth) => {
    if (depth > PYDANTIC_DEPTH.read)
      reader.libraryRaises(value, 'ValidationError', `it reads at most ${PYDANTIC_DEPTH.read} levels`);
  });
}

const CONFIGURE_MODELS = [
  '# A model follows only its own model_config.',
  'for model in BaseModel.__subclasses__():',
  '    model.model_config.update(config)',
  '    model.model_rebuild(force=True)',
];

function adapterSource(kinds: ReadonlySet<Kind>, options: WriteOptions): string[] {
  const config = keywordArguments(PYDANTIC_OPTIONS, options).map((keyword) => keyword.replace('=', ' = '));
  const mayHaveModels = config.length > 0 && kinds.has('record');
  return [
    'from pydantic import TypeAdapter',
    ...(mayHaveModels ? ['from pydantic import BaseModel'] : []),
    '',
    ...config,
    ...(mayHaveModels ? CONFIGURE_MODELS : []),
    '# Any reads plain JSON back. Name your model here to get its typed fields back as they were.',
    `adapter = TypeAdapter(Any${config.length > 0 ? ', config=config' : ''})`,
  ];
}

export const pydantic: Encoding = {
  id: 'pydantic',
  label: 'pydantic',
  summary: 'What model_dump_json writes: models, dataclasses, sets, times, Decimal and UUID as plain JSON.',
  role: 'compat',
  library: {
    name: 'pydantic',
    version: '2.14.4',
    language: 'python',
    install: 'pydantic',
    reader:
      'Read back with TypeAdapter(Any), which gives plain JSON types. A model with typed fields gets more back.',
  },
  style: JAVASCRIPT_STYLE,
  libraryOptions: PYDANTIC_OPTIONS,
  plan: (options) => planFor(librarySettings(PYDANTIC_OPTIONS, options)),
  parser: { number: readNumber, check: checkDepth },
  knowsDataclasses: true,
  usage: (types, kinds, options) => ({
    setup: ['from typing import Any', ...adapterSource(kinds, options), ...defaultHook(types)],
    write: `adapter.dump_json(value${types.length > 0 ? ', fallback=to_json' : ''}).decode()`,
    read: 'adapter.validate_json(text)',
  }),
};
