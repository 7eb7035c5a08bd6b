import { expect, it } from 'vitest';
import { read } from '../../index.ts';

const closeCall = (text: string) => read(text).problems.find(({ code }) => code === 'close-call');

it.each(['[1, , 3]', '{ z: -0 }', "{ 2: 'a', 1: 'b' }"])('offers JavaScript for %s', (text) => {
  expect(closeCall(text)?.offer).toEqual({ action: 'use-syntax', syntax: 'javascript' });
  expect(read(text).steps).toContainEqual(expect.objectContaining({ stage: 'syntax', guess: true }));
});

it.each([
  'title = "x"\nport = 80\n',
  'host = "a"\ndb.port = 5_432\n',
  'on = true\nat = 1979-05-27T07:32:00Z\n',
])('says that %j could be TOML', (text) =>
  expect(closeCall(text)?.message).toMatch(/could also be TOML, which is not read here/),
);

it.each(["{2: 'a', 1: 'b'}", '{"a": [1,, 2]}', '[-0]', '{ z: 0 }', 'a = 1\nb = [a]\n'])(
  'has no second thoughts about %j',
  (text) => expect(closeCall(text)).toBeUndefined(),
);

it.each(['[i for i in range(10**7)]', '[0] * 10**9'])('names the limit that %s passes', (text) => {
  expect(read(text)).toMatchObject({ syntax: 'python', problems: [{ code: 'limit' }] });
});
