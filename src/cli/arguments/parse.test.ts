import { expect, test } from 'vitest';
import { WRITE_OPTIONS } from '../../codec/encodings/options.ts';
import { READ_OPTIONS } from '../../codec/read/options.ts';
import { workbench } from '../testing/workbench.ts';
import { flagName } from './flags.ts';
import { parseCall } from './parse.ts';

test.each([
  [[], undefined],
  [['--port', '80'], 80],
  [['--port', '080'], 80],
  [['--port=65535'], 65535],
  [['-p', '0'], 0],
])('%j serves on %s', (args, port) => {
  const { name, own } = parseCall(args);
  expect([name, own.port]).toEqual([undefined, port]);
});

test.each([
  ['--classes User=model', { reading: { classes: { '*': 'dataclass', User: 'model' } } }],
  [
    '--classes A=model,B=enum --classes object',
    { reading: { classes: { '*': 'object', A: 'model', B: 'enum' } } },
  ],
  ['--classes {"A":"object"}', { reading: { classes: { A: 'object' } } }],
  ['--env A=1,B=2 --env C=', { reading: { env: { A: '1,B=2', C: '' } } }],
  ['--keep-wrappers base64 --keep-wrappers=jwt', { reading: { keepWrappers: ['base64', 'jwt'] } }],
  ['--delimiters {} --keep-vars', { reading: { delimiters: ['{', '}'], keepVars: true } }],
  [
    '--sort-keys --no-allow-nan --ascii-only=false',
    { writing: { sortKeys: true, allowNan: false, asciiOnly: false } },
  ],
  ['--float-precision 3 --releases legacy', { writing: { floatPrecision: 3, releases: 'legacy' } }],
  [
    '-cq -Ia -I b -o - -- --x',
    { own: { compact: true, quiet: true, importDir: ['a', 'b'], output: '-' }, operands: ['--x'] },
  ],
])('convert %s', (line, expected) => {
  expect(parseCall(['convert', ...line.split(' ')])).toMatchObject(expected);
});

test.each([
  ['--port', 'but got nothing'],
  ['--port abc', 'but got "abc"'],
  ['--port 65536', 'but got "65536"'],
  ['--port -1', 'but got "-1"'],
  ['--port 1e3', 'but got "1e3"'],
  ['--host x', '"--host" is not an option'],
  ['data.json', 'The commands are convert, check, diff, link'],
  ['covnert', 'Did you mean convert?'],
  ['--to json', 'It follows "roundtrip convert"'],
  ['convert --compat', 'Did you mean --compact?'],
  ['convert -compact', 'Did you mean --compact?'],
  ['convert --sortKeys', 'Did you mean --sort-keys?'],
  ['convert --sort', 'Did you mean --sort-keys?'],
  ['convert --to jsonpikle', 'Did you mean jsonpickle?'],
  ['convert --syntax pyton', 'Did you mean python?'],
  ['convert --charset utf-9', 'Did you mean utf-8?'],
  ['convert -o --compact', '-o takes a string, but got nothing'],
  ['convert --classes A=table', '--classes takes NAME=VALUE'],
  ['convert --compact --indent 4', 'cannot go with --compact'],
  ['convert --lines --indent 4', 'cannot go with --lines'],
  ['convert --query $[', 'This is not valid JSONPath'],
  ['convert --to json --library skipkey=true', 'Did you mean skipkeys?'],
  ['convert --to json --library skipkeys=maybe', '--library skipkeys takes true or false'],
  ['convert --library skipkeys=true', 'plain has no library option'],
  ['convert - -', 'only once'],
  ['diff a.json', 'diff takes 2 files, but got 1'],
  ['link a b', 'link takes 1 file, but got 2'],
  ['link --base example.org', 'starts with http'],
])('"%s" is a wrong call', async (line, reason) => {
  expect(await workbench().call(line)).toEqual({ code: 2, out: '', err: expect.stringContaining(reason) });
});

test('with no file, a terminal is not waited on', async () => {
  expect((await workbench().call('convert', { terminals: ['stdin'] })).code).toBe(2);
});

test('the help has a flag for every declared option that words can give, and the library’s own', async () => {
  const { code, out, err } = await workbench().call('convert --to orjson --nonsense --help');
  const names = Object.keys({ ...READ_OPTIONS, ...WRITE_OPTIONS });
  const missing = names.filter((name) => !new RegExp(`(--|\\])${flagName(name)}\\b`).test(out));
  expect([code, err, missing]).toEqual([0, '', ['files', 'scriptDirs', 'resolveAction']]);
  expect(out).toMatch(/Examples:[^]*OPT_SORT_KEYS/);
});

test.each([
  ['--help', /^Usage: roundtrip \[--port N\][^]*Examples:/],
  ['help diff', /^Usage: roundtrip diff A B/],
  ['--version', /^roundtrip \d+\.\d+\.\d+\n$/],
])('%s answers on standard output', async (line, answer) => {
  expect(await workbench().call(line)).toEqual({ code: 0, out: expect.stringMatching(answer), err: '' });
});
