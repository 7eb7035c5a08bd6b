import type { CustomType } from '../../value/model.ts';
import type { Encoding } from '../engine/encoding.ts';
import { PYTHON_STYLE } from '../engine/python-json.ts';
import { compatSource, hookBody, indented } from '../python/hooks.ts';
import { DETECTION } from './detect.ts';
import { readAttributes } from './read.ts';
import { PLAN } from './write.ts';

function serializerSubclass(types: readonly CustomType[]): string[] {
  const body = hookBody(
    types,
    'return super().serialize(obj)',
    (type) => `self.serialize(${compatSource(type)})`,
  );
  return ['', 'class Serializer(TypeSerializer):', ...indented(['def serialize(self, obj):', ...body])];
}

export const dynamodb: Encoding = {
  id: 'dynamodb',
  label: 'DynamoDB',
  summary: 'Every value under its type, such as {"N": "1"}. Keeps Decimal and sets, and refuses floats.',
  role: 'exact',
  library: { name: 'boto3', version: '1.45.5', language: 'python', install: 'boto3' },
  style: PYTHON_STYLE,
  plan: () => PLAN,
  decode: readAttributes,
  detection: DETECTION,
  usage: (types) => ({
    setup: [
      'import base64',
      'import json',
      'from boto3.dynamodb.types import TypeDeserializer, TypeSerializer',
      ...(types.length > 0 ? serializerSubclass(types) : []),
      '',
      'class Deserializer(TypeDeserializer):',
      '    def _deserialize_b(self, text):',
      '        return super()._deserialize_b(base64.b64decode(text))',
      '',
      'def dumps(value):',
      `    typed = ${types.length > 0 ? 'Serializer' : 'TypeSerializer'}().serialize(value)`,
      '    # A dict at the top is an item, which has no M round it.',
      "    top = typed['M'] if isinstance(value, dict) else typed",
      '    return json.dumps(top, default=lambda data: base64.b64encode(data).decode())',
      '',
      'def loads(text, is_item):',
      '    top = json.loads(text)',
      "    return Deserializer().deserialize({'M': top} if is_item else top)",
    ],
    write: 'dumps(value)',
    read: 'loads(text, isinstance(value, dict))',
  }),
};
