import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { workbench } from '../testing/workbench.ts';

const PYTHON = "{'fee': Decimal('12.50'), 'rows': [Row(id=1), Row(id=2)]}";
const convert = (flags, stdin, more = {}) => workbench().call(`convert ${flags}`.trim(), { stdin, ...more });

test('ordinary JSON is indented as it was typed, in silence', async () => {
  expect(await convert('', '{"z":1.10,"10":[12345678901234567890,"é😀"],"z":"{\\"a\\":1}"}')).toEqual({
    code: 0,
    out: '{\n  "z": 1.10,\n  "10": [\n    12345678901234567890,\n    "é😀"\n  ],\n  "z": "{\\"a\\":1}"\n}\n',
    err: '',
  });
});

test.each([
  ['--compact', '{"a": [1, 2]}', '{"a":[1,2]}\n'],
  ['--indent tab', '[1]', '[\n\t1\n]\n'],
  ['--to json --indent library', '{"a":["é",2]}', '{"a": ["\\u00e9", 2]}\n'],
  ['-c --sort-keys --ascii-only', '{"b":1,"a":"é"}', '{"a":"\\u00e9","b":1}\n'],
  ['-c --to jsonplus', "{'a': (1,)}", '{"a":{"__class__":"tuple","__value__":[1]}}\n'],
  [
    '-c --to orjson --library option=orjson.OPT_SORT_KEYS|OPT_APPEND_NEWLINE',
    '{"b":1,"a":2}',
    '{"a":2,"b":1}\n',
  ],
  ['-c --to json --library skipkeys=True', "{(1, 2): 3, 'a': 4}", '{"a":4}\n'],
  ['-c --to json --classes Row=namedtuple', 'Row(id=1)', '[1]\n'],
  ['-c --to orjson', 'Row(id=1)', '{"id":1}\n'],
  ['-c --to jsonplus --releases legacy', '[nan]', '[NaN]\n'],
  ['-c --encoding none', '{"py/tuple":[1]}', '{"py/tuple":[1]}\n'],
  ['-c --syntax yaml', 'a: 1', '{"a":1}\n'],
  ['-c', '{"a":1}\n{"a":2}\n', '[{"a":1},{"a":2}]\n'],
  ['--lines', '[{"a": 1}, [2]]', '{"a":1}\n[2]\n'],
  ['--lines', '[]', ''],
  ['-c --query $..id', '[{"id":1.0},{"id":2}]', '[1.0,2]\n'],
  ['-c --query $.none', '{}', '[]\n'],
  ['-c', gzipSync('{"a": 1}'), '{"a":1}\n'],
  ['-c', Buffer.from('\ufeff["é"]', 'utf16le'), '["é"]\n'],
])('convert %s', async (flags, input, out) => {
  expect(await convert(flags, input)).toMatchObject({ code: 0, out });
});

test('assumptions and losses go to standard error, each kind once', async () => {
  expect(await convert('-c', PYTHON)).toEqual({
    code: 0,
    out: '{"fee":12.50,"rows":[{"id":1},{"id":2}]}\n',
    err: `<stdin>:1:36: note: Row is taken to be a dataclass, but could be a namedtuple, a pydantic model or a plain object.
     = Say which, as in --classes Row=namedtuple.
<stdin>:1:9: warning: $.fee: Type lost; the number is the same.
<stdin>:1:36: warning: $.rows[0]: Type lost: nothing names the class Row. (1 more place like it)
`,
  });
  expect((await convert('-q', PYTHON)).err).toBe('');
});

test.each([
  [btoa('{"a": [1, 2, 3], "b": "text"}'), 'Unwrapped (base64)'],
  ['import json\njson.dumps([1])', 'the one that json.dumps([1]) writes, with the encoding json'],
  ['{"py/tuple": [1]}', 'It is jsonpickle, because'],
  [Buffer.from('{"a": "caf\xe9 cr\xe8me"}', 'latin1'), 'which is a guess'],
])('a step that changes what is read is told: %#', async (input, told) => {
  expect(await convert('', input)).toMatchObject({ code: 0, err: expect.stringContaining(told) });
});

test.each([
  ['--to json', PYTHON, 'json raises TypeError at $.fee'],
  ['--to jsonpickle --repair', '[<shop.Cart object at 0x7f3a2c1d0>]', '<stdin>:1:2: error'],
  ['--to jsonplus', '[nan]', 'needs allow_nan=True'],
  ['--lines --to json', '[1, {2}]', 'at $[1]: '],
  ['', '{"a": 1 "b": 2}', '--repair'],
  ['', gzipSync('[1, 2, 3]').subarray(0, -6), 'cut short'],
  ['--repair', '', '<stdin>:1:1: error'],
  ['missing.json', '', 'missing.json: error: Cannot read it: no such file or directory.'],
])('convert %s writes nothing and fails: %#', async (flags, input, reason) => {
  expect(await convert(flags, input)).toEqual({ code: 1, out: '', err: expect.stringContaining(reason) });
});

test('--repair writes what is recovered, and lists the repair', async () => {
  expect(await convert('-c --repair', '{"a": 1 "b": 2}')).toEqual({
    code: 0,
    out: '{"a":1,"b":2}\n',
    err: expect.stringContaining('<stdin>:1:9: warning: A comma is missing'),
  });
});

describe('-o', () => {
  test('replaces the input itself, through a link, and keeps its mode', async () => {
    const { call, cwd, text, list } = workbench({ 'a.json': '[1]' });
    chmodSync(join(cwd, 'a.json'), 0o640);
    symlinkSync('a.json', join(cwd, 'link.json'));
    expect(await call('convert a.json -o link.json')).toEqual({ code: 0, out: '', err: '' });
    expect([text('a.json'), list()]).toEqual(['[\n  1\n]\n', ['a.json', 'link.json']]);
    expect(statSync(join(cwd, 'a.json')).mode & 0o777).toBe(0o640);
    expect(lstatSync(join(cwd, 'link.json')).isSymbolicLink()).toBe(true);
  });

  test('leaves the old file when any of its inputs is refused', async () => {
    const { call, text, list } = workbench({ 'a.json': '1', 'b.py': '{1}', 'out.json': 'old' });
    expect((await call('convert a.json b.py --to json -o out.json')).code).toBe(1);
    expect([text('out.json'), list()]).toEqual(['old', ['a.json', 'b.py', 'out.json']]);
  });

  test('compresses into a .gz', async () => {
    const { call, bytes } = workbench({ 'a.json': '[1, 2]', 'b.json': '[3]' });
    await call('convert a.json b.json --lines -o out.jsonl.gz');
    expect(gunzipSync(bytes('out.jsonl.gz')).toString()).toBe('1\n2\n3\n');
  });

  test.each(['none/a.json', 'none/a.json.gz'])('names the folder that %s lacks', async (name) => {
    const err = expect.stringContaining(`Cannot write ${name}: no such file or directory.`);
    expect(await convert(`-o ${name}`, '1')).toEqual({ code: 1, out: '', err });
  });
});

describe('config files', () => {
  const FILES = {
    'conf/app.jsn': 'import base.jsn\n{\n  prod(server): { host: "${HOST}" }\n}',
    'conf/base.jsn': '{ server: { port: 1 } }',
    'conf/deep/db.yaml.gz': gzipSync('name: db'),
    'conf/README.md': '# Not data',
    'conf/.hidden.json': '{',
    'shared/base.jsn': 'import sub/paths.jsn\n{ server: { port: 2 } }',
    'shared/sub/paths.jsn': '{ root: "${script_dir}" }',
  };
  const env = { HOST: 'example.org' };

  test('imports are sought in -I folders, then beside the file, and variables in the environment', async () => {
    const { call, cwd } = workbench(FILES);
    expect(await call('convert conf/app.jsn -c', { env })).toEqual({
      code: 0,
      out: '{"prod":{"host":"example.org","port":1},"server":{"port":1}}\n',
      err: '',
    });
    const { out } = await call('convert conf/app.jsn -I nowhere -I shared --env HOST=given', { env });
    expect(JSON.parse(out)).toMatchObject({
      prod: { host: 'given', port: 2 },
      root: join(cwd, 'shared/sub'),
    });
  });

  test('a folder gives a folder, and a second run takes no output for input', async () => {
    const { call, list, bytes } = workbench(FILES);
    for (let round = 0; round < 2; round++)
      expect((await call('convert conf -c -o conf/out', { env })).code).toBe(0);
    expect(list().filter((name) => name.includes('out'))).toEqual([
      'conf/out/app.json',
      'conf/out/base.json',
      'conf/out/deep/db.json.gz',
    ]);
    expect(gunzipSync(bytes('conf/out/deep/db.json.gz')).toString()).toBe('{"name":"db"}\n');
  });

  test('a folder is converted in place, but one input never replaces another', async () => {
    const { call, list } = workbench({ 'a.jsn': '{a: 1}', 'b.yaml': 'b: 1' });
    expect((await call('convert . -o .')).code).toBe(0);
    expect((await call('convert . -o .')).code).toBe(2);
    expect((await call('convert a.jsn b.yaml -o .')).code).toBe(0);
    expect(list()).toEqual(['a.jsn', 'a.json', 'b.json', 'b.yaml']);
  });

  test('a bad file leaves the others to be written, and two files never share an output', async () => {
    const { call, list } = workbench({ 'a.json': '[1 2', 'b.jsn': '{}', 'c/b.yaml': 'x: 1' });
    expect(await call('convert b.jsn c/b.yaml -o out')).toMatchObject({ code: 2 });
    expect(await call('convert a.json b.jsn -o out')).toMatchObject({ code: 1 });
    expect(list()).toEqual(['a.json', 'b.jsn', 'c/b.yaml', 'out/b.json']);
  });

  test.each([
    [{}, 'main.jsn:1:8: error: There is no file "a.jsn" to import. It was sought in "lib" and "."'],
    [{ 'lib/a.jsn': 'import main.jsn\n{}' }, 'These files import each other: a.jsn → main.jsn → a.jsn'],
    [{ 'lib/a.jsn': '{\n  b: "${nope}"\n}' }, 'lib/a.jsn:2:7: error'],
  ])('a fault in an import is placed: %#', async (files, reason) => {
    const { call } = workbench({ 'main.jsn': 'import a.jsn\n{}', ...files });
    expect(await call('convert main.jsn -I lib')).toEqual({
      code: 1,
      out: '',
      err: expect.stringContaining(reason),
    });
  });
});
