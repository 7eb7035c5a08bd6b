import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { codeFor } from '../code/generate.ts';
import { dumps, read, roundtrip, write } from '../index.ts';
import { CALLED, pythonValue, withSeverity } from '../testing/fixtures.ts';
import { list, make, str } from '../value/build.ts';
import { allEncodings, encodingById } from './registry.ts';
import { COMPANIONS, versionOf } from './releases.ts';

const encoding = (id: string) => encodingById(id)!;

test.each(CALLED)('$encoding, $releases, $library does with $python what was recorded', (row) => {
  const value = pythonValue(row.python);
  const options = { releases: row.releases, library: row.library };
  expect(write(value, row.encoding, options).text).toBe(row.text);
  const trip = roundtrip(value, row.encoding, options);
  expect(trip.verdict).toBe(row.verdict);
  if (row.exception) expect(withSeverity('error', trip)[0].message).toContain(row.exception);
  // geojson reads a malformed collection without a word, where we point at the fault.
  else if (row.encoding !== 'geojson')
    expect(withSeverity('error', read(row.text!, { syntax: 'jsonc', encoding: row.encoding }))).toEqual([]);
});

test.each([
  ['legacy', 'requirements.txt'],
  ['current', 'requirements-current.txt'],
] as const)('the %s versions that we name are those that the interop run installs', (releases, file) => {
  const pins = readFileSync(new URL(`../../../e2e/interop/${file}`, import.meta.url), 'utf8');
  const spelled = (name: string) => name.toLowerCase().replaceAll('_', '-');
  const installed = new Map(pins.split('\n').map((line) => spelled(line).split('==') as [string, string]));
  const named = [
    ...allEncodings().map(({ library }) => [
      library.install?.split(' ')[0] ?? '',
      versionOf(library, { releases }),
      library.language,
    ]),
    ...Object.entries(COMPANIONS).map(([name, versions]) => [name, versions[releases], 'python']),
  ].filter(([name, , language]) => language === 'python' && installed.get(spelled(name)));
  expect(named.length).toBeGreaterThan(20);
  for (const [name, version] of named) expect(version, name).toBe(installed.get(spelled(name)));
});

describe('the option library', () => {
  const value = pythonValue('{(1, 2): 3}');

  test('warns of an unknown name with the nearest one, and ignores it', () => {
    const { text, problems } = write(value, 'json', { library: { skip_keys: true } });
    expect(text).toBeUndefined();
    expect(problems).toContainEqual(
      expect.objectContaining({
        code: 'unknown-option',
        message: expect.stringContaining('Did you mean skipkeys?'),
      }),
    );
  });

  test('is not obeyed by a library that lacks the argument', () => {
    const { text, problems } = write(value, 'jsonlib', { library: { skipkeys: true } });
    expect(text).toBeUndefined();
    expect(problems.map(({ code }) => code)).toContain('unknown-option');
  });

  test.each([[{ skipkeys: 'yes' }], [[]], ['skipkeys']])('refuses %j', (library) => {
    expect(write(value, 'json', { library }).problems).toMatchObject([{ code: 'bad-option' }]);
    expect(() => dumps(1, { encoding: 'json', library })).toThrow(/must be/);
  });

  test('takes a member of a dict argument on its own too', () => {
    const array = pythonValue("array([1, 2], dtype='uint8')");
    const properties = { ndarray_compact: true, primitives: true, compression: null };
    const nested = write(array, 'json-tricks', { library: { properties } });
    expect(nested).toEqual({ text: expect.stringContaining('"b64:AQI="'), problems: [] });
    expect(write(array, 'json-tricks', { library: { ndarray_compact: true } })).toEqual(nested);
  });

  test('says which member skipkeys leaves out', () => {
    expect(write(value, 'json', { library: { skipkeys: true } }).problems).toMatchObject([
      { code: 'key-skipped', path: '$[(1, 2)]' },
    ]);
  });

  test('with make_refs=False, a shared list is copied and a cycle becomes its repr', () => {
    const [shared, cycle] = [list([str('a')]), list([])];
    cycle.items.push(make('ref', { target: cycle }));
    const root = list([shared, make('ref', { target: shared }), cycle]);
    expect(write(root, 'jsonpickle', { library: { make_refs: false } }).text).toBe(
      '[["a"], ["a"], ["[[...]]"]]',
    );
  });
});

test.each([
  [
    'jsonpickle',
    { keys: true, make_refs: false },
    ['jsonpickle==4.1.4', 'encode(value, keys=True, make_refs=False)', 'decode(text, keys=True)'],
  ],
  [
    'json-tricks',
    { ndarray_compact: true, allow_nan: false },
    ["dumps(value, properties={'ndarray_compact': True})"],
  ],
  ['jsonplus', { allow_nan: true }, ['simplejson==4.3.0', 'loads(text, allow_nan=True)']],
  [
    'ejson-relaxed',
    { uuid_representation: 'STANDARD' },
    ['with_options(uuid_representation=UuidRepresentation.STANDARD)'],
  ],
  ['superjson-py', { release: '0.0.13' }, ['superjson==0.0.13', 'codec.dumps(value)']],
])('the snippet of %s follows the releases and %j', (id, library, parts) => {
  const { text } = codeFor(pythonValue('1'), encoding(id), [], { releases: 'current', library }).snippet;
  for (const part of parts) expect(text).toContain(part);
});
