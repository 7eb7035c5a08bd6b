import { expect, test } from 'vitest';
import { workbench } from '../testing/workbench.ts';

const FILES = {
  'good.json': '{"id": 1}',
  'bad.json': '{\r\n\t"名前": 1 "b": 2\r\n}',
  'ids.json': '[1,\n 9007199254740993]',
  'loose.json': "{'a': True}",
};
const check = (line, setting?) => workbench(FILES).call(`check ${line}`, setting);

test.each(['good.json', 'good.json --to json-stringify'])('check %s passes in silence', async (line) => {
  expect(await check(line)).toEqual({ code: 0, out: '', err: '' });
});

test('a problem is placed, and marked under tabs and wide characters', async () => {
  expect(await check('good.json bad.json')).toEqual({
    code: 1,
    out: '',
    err: `bad.json:2:10: error: A comma is missing before this key.
   2 |   "名前": 1 "b": 2
     |             ^
     = Fix: Insert a comma
`,
  });
});

test.each([
  ['ids.json', 0, 'ids.json:2:2: warning: 9007199254740993 is past 2^53'],
  ['ids.json --to json-stringify', 1, 'ids.json:2:2: error: $[1]: '],
  ['loose.json', 0, 'This is not JSON, but was read as Python'],
  ['loose.json --syntax json', 1, 'loose.json:1:2: error'],
  ['.', 1, 'bad.json:2:10: error'],
])('check %s exits with %i', async (line, code, told) => {
  expect(await check(line)).toEqual({ code, out: '', err: expect.stringContaining(told) });
});

test.each([
  ['json', '(1, 2)', 1, 'loss'],
  ['json', '{1}', 1, 'refused'],
  ['jsonpickle', '[<shop.Cart object at 0x7f3a2c1d0>]', 1, 'unknown-value'],
  ['jsonplus', '{"__class__": "tuple"}', 1, 'unreadable'],
  ['jsonpickle', 'Row(id=1)', 0, 'uncertain'],
])('--to %s on %s exits with %i', async (id, stdin, exit, code) => {
  const result = await check(`--json --to ${id}`, { stdin });
  expect([result.code, JSON.parse(result.out).map((problem) => problem.code)]).toEqual([
    exit,
    expect.arrayContaining([code]),
  ]);
});

test('--json gives every file’s problems as one array', async () => {
  const { code, out, err } = await check('--json bad.json missing.json good.json');
  expect([code, err]).toEqual([1, '']);
  expect(JSON.parse(out)).toMatchObject([
    { file: 'bad.json', line: 2, column: 10, severity: 'error', code: 'missing-comma' },
    { file: 'missing.json', severity: 'error', code: 'system' },
  ]);
  expect((await check('--json good.json')).out).toBe('[]\n');
});

test('a long line is shown only around its problem, and many losses are counted', async () => {
  const { err } = await check('-', { stdin: `[${'1,'.repeat(50_000)} 2 3${',4'.repeat(50_000)}]` });
  expect(err).toMatch(/^<stdin>:1:100005: .*\n {3}1 \| ….{81}…\n {5}\| {42}\^\n/);
  const many = await check('--json --to json', { stdin: `[${'(1,),'.repeat(500)}]` });
  expect(JSON.parse(many.out).map(({ count = 1 }) => count)).toEqual([...Array(9).fill(1), 491]);
});

test('no control character of the input, or of its name, reaches a message', async () => {
  const nasty = '\x1b]0;title\x07\x9b2J\u202e\x7f';
  const { call } = workbench({
    [`${nasty}.json`]: `{"${nasty}": [1 ${nasty}]}`,
    'b.json': JSON.stringify({ [nasty]: nasty }),
  });
  for (const args of [['check', '.'], ['check', '.', '--json'], ['diff', 'b.json', '-'], [`--${nasty}`]]) {
    const { out, err } = await call(args, { stdin: '{}' });
    expect(out + err).toContain('\\u009b');
    expect((out + err).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test.each([
  [['stderr'], {}, true],
  [['stderr'], { NO_COLOR: '1' }, false],
  [['stderr'], { TERM: 'dumb' }, false],
  [['stdout'], {}, false],
])('with the terminals %j and %j, colour is %s', async (terminals, env, isColoured) => {
  expect((await check('bad.json', { terminals, env })).err.includes('\x1b[')).toBe(isColoured);
});
