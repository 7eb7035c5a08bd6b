import { expect, test } from 'vitest';
import { createApi } from '../../worker/api.ts';
import { encodingGroups } from './catalog-menus.ts';
import { typedOption } from './controls/type-ahead.ts';

const catalog = createApi().catalog();
const options = encodingGroups(catalog, 'compat', undefined).flatMap((group) => group.options);

test.each([
  [
    'exact',
    { syntax: 'python', encoding: 'none' },
    ['jsonpickle', 'superjson-js', 'plain', 'json', 'json-stringify'],
  ],
  [
    'compat',
    { syntax: 'json', encoding: 'devalue' },
    ['plain', 'json-stringify', 'json', 'superjson-js', 'jsonpickle'],
  ],
] as const)("the %s menu leads with its role, and with the input's language", (role, input, leaders) => {
  const groups = encodingGroups(catalog, role, input);
  expect(groups.map((group) => group.options[0].value)).toEqual(leaders);
  expect(groups.flatMap((group) => group.options)).toHaveLength(catalog.encodings.length);
});

test.each([
  ['dev', 'devalue'],
  ['JSON.s', 'json-stringify'],
  ['stringify', 'json-stringify'],
  ['tricks', 'json-tricks-primitives'],
  ['mongo', 'ejson-relaxed'],
  ['svelte', 'devalue'],
  ['zzq', undefined],
])('typing %s leads to %s', (typed, id) => {
  expect(typedOption(options, typed)?.value).toBe(id);
});

test('one letter again goes on to the next label with it', () => {
  const first = typedOption(options, 's');
  expect([first?.value, typedOption(options, 'ss', first)?.value]).toEqual(['superjson-py', 'superjson-js']);
});
