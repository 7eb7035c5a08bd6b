import { describe, expect, test } from 'vitest';
import { encodingById } from '../encodings/registry.ts';
import { read } from '../read/read.ts';
import { int, list, make, str } from '../value/build.ts';
import type { CustomType, Value } from '../value/model.ts';
import { codeFor, customTypeFault } from './generate.ts';

const POINT: CustomType = { name: 'Point', fields: ['x', 'default'], compat: { form: 'array' } };

function code(source: string | Value, types: CustomType[] = [], encoding = 'json') {
  const options = { syntax: 'python', encoding: 'none', customTypes: types } as const;
  return codeFor(
    typeof source === 'string' ? read(source, options).value! : source,
    encodingById(encoding)!,
    types,
  );
}

test.each([
  ["{'a': [1, None, nan]}", "value = {'a': [1, None, float('nan')]}", 'const value = { a: [1, null, NaN] };'],
  ["{1: 'it\\'s'}", `value = {1: "it's"}`, "const value = new Map([[1, 'it\\'s']]);"],
  [
    "{'__proto__': 9007199254740993}",
    "value = {'__proto__': 9007199254740993}",
    "const value = { ['__proto__']: 9007199254740993n };",
  ],
  [
    '[1, [...]]',
    'value = []\nvalue.extend([1, value])',
    'const value = [];\nObject.assign(value, [1, value]);',
  ],
  [
    '([(...)],)',
    'shared1 = []\nvalue = (shared1,)\nshared1.extend([value])',
    'const value = new Tuple([shared1]);',
  ],
  [
    "Decimal('1.10')",
    "from decimal import Decimal\n\nvalue = Decimal('1.10')",
    "const value = new Decimal('1.10');",
  ],
  ['<Color.RED: 1>', 'class Color(Enum):\n    RED = 1\n\n\nvalue = Color.RED', "read('<Color.RED: 1>'"],
  [
    'datetime(2020, 1, 2, tzinfo=UTC)',
    'tzinfo=datetime.timezone.utc)',
    "new Date('2020-01-02T00:00:00.000Z')",
  ],
  ['array([0.1], dtype=float32)', "np.array([0.1], dtype='float32')", "new NDArray('float32', [1], [0.1])"],
])('writes %s', (source, python, javascript) => {
  expect(code(source).python).toContain(python);
  expect(code(source).javascript).toContain(javascript);
});

test('a snippet says what to install, then writes and reads', () => {
  expect(code("ObjectId('507f1f77bcf86cd799439011')", [], 'jsonplus').snippet).toEqual({
    language: 'python',
    text: `# pip install jsonplus==0.8.0 simplejson==3.18.3 pymongo
import jsonplus
from bson import ObjectId

value = ObjectId('507f1f77bcf86cd799439011')

text = jsonplus.dumps(value)
print(text)
print(repr(jsonplus.loads(text)))
`,
  });
});

test('a snippet for a JavaScript library uses only built-in types and its own classes', () => {
  const { text } = code("[(Decimal('1.5'),), Row(_id=1)]", [], 'superjson-js').snippet;
  expect(text).toContain('const value = [[1.5], new Row(1)];');
  expect(text).toContain('superjson.registerClass(Row');
  expect(text).not.toContain('roundtrip-playground');
});

test('defines declared types and ignores invalid ones', () => {
  const { python, javascript } = code('Point(x=1, default=2)', [POINT, { ...POINT, name: 'not valid' }]);
  expect(python).toBe(
    'from dataclasses import dataclass\n\n\n@dataclass\nclass Point:\n    x: object\n    default: object\n\n\nvalue = Point(x=1, default=2)\n',
  );
  expect(javascript).toContain('constructor(x, default_) {\n    this.x = x;\n    this.default = default_;');
});

test('wraps long lines, and splits deep values into parts', () => {
  const wide = code(`{'rows': [${'1000, '.repeat(100)}], 'pair': ('${'x'.repeat(70)}',)}`);
  for (const line of (wide.python + wide.javascript).split('\n')) expect(line.length).toBeLessThanOrEqual(88);
  expect(code(`${'['.repeat(990)}${']'.repeat(990)}`).python).toContain('part41 = ');
});

describe('text from the value', () => {
  test('is never a name, an import or a comment', () => {
    const name = 'x\nimport os';
    const { python } = code(make('record', { module: name, name, fields: [name], items: [str(name)] }));
    expect(python).toContain("value = x_import_os(x_import_os='x\\nimport os')");
    expect(python).not.toMatch(/^import os/m);
  });

  test('does not shadow what the snippet uses', () => {
    expect(code('json(a=1)').snippet.text).toContain('value = json_(a=1)');
  });

  test('is not handed to a reader that would take it for a tag', () => {
    expect(code("{'__class__': 'Widget'}", [], 'jsonplus').snippet.text).not.toContain('jsonplus.loads');
  });
});

test('refuses a value that is too large, without expanding it', () => {
  let doubled: Value = int(1);
  for (let level = 0; level < 60; level++) doubled = list([doubled, doubled]);
  expect(code(doubled).python).toMatch(/^# This value would take more than 1 MB/);
  expect(code(str('x'.repeat(2e6))).javascript).toMatch(/^\/\/ This value would take more than 1 MB/);
});

test.each<[Partial<CustomType>, RegExp | undefined]>([
  [{}, undefined],
  [{ name: 'Größe' }, undefined],
  [{ name: '' }, /needs a name/],
  [{ name: 'a b' }, /cannot name a class/],
  [{ name: 'new' }, /reserved word in JavaScript/],
  [{ fields: [] }, /at least one field/],
  [{ fields: ['x', 'x'] }, /twice/],
  [{ fields: ['from'] }, /Try from_/],
  [{ fields: ['__proto__'] }, /cannot name a field/],
  [{ compat: { form: 'field', field: 'z' } }, /'z' is not a field/],
  [{ compat: { form: 'text', template: '{x}:{z}' } }, /'\{z\}' in the text/],
  [{ compat: { form: 'text', template: 'x' } }, /shows no field/],
])('judges the declaration %j', (change, fault) => {
  expect(customTypeFault({ ...POINT, ...change })).toEqual(fault && expect.stringMatching(fault));
});
