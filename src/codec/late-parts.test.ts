import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as devalue from 'devalue';
import fc from 'fast-check';
import * as flatted from 'flatted';
import superjson from 'superjson';
import { afterEach, describe, expect, test } from 'vitest';
import { WELCOME_DOCUMENT } from '../workspace/document.ts';
import { GALLERY } from '../workspace/examples/gallery.ts';
import { ENCODING_ROWS } from './encodings/registry.ts';
import { LARGE_TEXT_LENGTH } from './read/limits.ts';
import { readDocument } from './read/pipeline.ts';
import { read } from './read/read.ts';
import { roundtrip } from './roundtrip.ts';
import { CONSTRUCTORS, LISTED_TOO } from './syntax/python/constructors/table.ts';
import { isBare } from './unwrap/bare.ts';
import { WRAPPERS } from './unwrap/registry.ts';
import { BY_CALLED_NAME } from './value/classes/rows.ts';
import { declaredParts, LatePart, loadAllParts, withLateParts } from './value/late-parts.ts';
import { visit } from './value/walk.ts';

const HERE = new URL('./', import.meta.url);
const filesIn = (pattern) =>
  readdirSync(HERE, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(new URL(name, HERE), 'utf8'));

const ROWS = filesIn(/\.jsonl$/).flatMap((text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
);
const isText = (text) => typeof text === 'string' && text.length < 3000;
const textsOf = (row) => (Array.isArray(row) ? [row[0]] : [row, row.input, row.text, row.python, row.source]);
const GENERATED = fc
  .sample(fc.anything({ withDate: true, withMap: true, withSet: true, withBigInt: false }), {
    seed: 1,
    numRuns: 100,
  })
  .flatMap((value) =>
    [devalue, flatted, superjson].flatMap((library) => {
      try {
        return library.stringify(value);
      } catch {
        return [];
      }
    }),
  );
/** The examples, every recorded fixture, and what three libraries write for generated values. */
const CORPUS = [
  ...new Set(
    [
      ...GALLERY.flatMap(({ examples }) => examples).map(({ document }) => document.input.content),
      ...ROWS.flatMap(textsOf),
      ...GENERATED,
    ].filter(isText),
  ),
];

const AT_HAND = new Set(['jsonplus', 'jsonplus-compat', 'plain']);
const LATE = declaredParts().filter(({ name }) => !AT_HAND.has(name));

/** Does the work as a new worker would. Gives its result, and the names of the parts that each wait was for. */
async function fromNothing(work) {
  for (const part of LATE) part.provide(undefined);
  const waits = [];
  const result = await withLateParts(() => {
    try {
      return work();
    } catch (error) {
      waits.push(error.parts?.map(({ name }) => name));
      throw error;
    }
  });
  return { result, waits };
}

afterEach(loadAllParts);

test('every text reads the same with nothing loaded as with everything', async () => {
  const inputs = [
    ...CORPUS,
    gzipSync('{"a": {"$oid": "65f1c0ffee0123456789abcd"}}'),
    Uint8Array.from(Buffer.from('{"by": "Tromsø på én dag"}', 'latin1')),
  ];
  expect(inputs.length).toBeGreaterThan(2000);
  const expected = inputs.map((input) => read(input));
  const fetched = new Set();
  for (const [index, input] of inputs.entries()) {
    const { result, waits } = await fromNothing(() => read(input));
    expect(result, String(input)).toEqual(expected[index]);
    for (const name of waits.flat()) fetched.add(name);
  }
  const detected = ENCODING_ROWS.filter(({ id, clue }) => clue && !AT_HAND.has(id)).map(({ id }) => id);
  expect([...fetched]).toEqual(
    expect.arrayContaining([...detected, 'YAML', 'Python programs', 'jsn', 'RSON']),
  );
});

test('a trip is the same with nothing loaded as with everything', async () => {
  const rows = ROWS.filter((row, index) => row.encoding && isText(row.python) && index % 5 === 0);
  const trip = ({ python, encoding, options }) =>
    roundtrip(read(python, { syntax: 'python' }).value, encoding, options);
  const expected = rows.map(trip);
  expect(rows.length).toBeGreaterThan(200);
  for (const [index, row] of rows.entries())
    expect((await fromNothing(() => trip(row))).result, row.python).toEqual(expected[index]);
});

test('a clue turns away nothing that its detection has a word for', () => {
  const roots = CORPUS.flatMap((text) => readDocument(text, { encoding: 'none' }).value ?? []);
  const keys = new Set();
  for (const root of roots)
    visit(root, (value) => void (value.kind === 'dict' && value.keys.forEach((key) => keys.add(key.value))));
  for (const { id, clue, part } of ENCODING_ROWS) {
    const { detection } = part.get();
    expect([part.get().id, Boolean(clue), Boolean(clue?.prefix)]).toEqual([
      id,
      Boolean(detection),
      Boolean(detection?.string),
    ]);
    const isMissedKey = (key) => typeof key === 'string' && detection?.key?.(key) && !clue.key?.test(key);
    const isMissedRoot = (root) => (detection?.root?.(root) ?? detection?.hint?.(root)) && !clue.root?.(root);
    expect([...[...keys].filter(isMissedKey), ...roots.filter(isMissedRoot)], id).toEqual([]);
  }
});

test('no wrapper recognises a text that is taken to be bare', () => {
  const openings = ['', '{"a": 1}\n', '[\n{\n"a": ', "{'a': ", '[{"a": "b"}] ', '{\n  "a": 1\n}\n'];
  const bare = openings.flatMap((opening) => CORPUS.map((text) => opening + text)).filter(isBare);
  expect(bare.length).toBeGreaterThan(5000);
  const isWrapped = (body) => WRAPPERS.some((row) => row.find?.(body) ?? row.decode?.(body.trimEnd()));
  expect(bare.filter((text) => isWrapped(text.trimStart()))).toEqual([]);
});

test('a Python constructor that passes over the table of classes has no row there', () => {
  const listed = [...CONSTRUCTORS.keys()].filter((name) => BY_CALLED_NAME.has(name.split('.').at(-1)));
  expect(listed).toContain('Timestamp');
  expect(listed.filter((name) => !LISTED_TOO.test(name))).toEqual([]);
});

test('the library has every part of the codec from its start', () => {
  const names = filesIn(/(?<!\.test)\.ts$/).flatMap((source) =>
    [...source.matchAll(/const (\w+) = new LatePart/g)].map(([, name]) => name),
  );
  const provided = readFileSync(new URL('all-parts.ts', HERE), 'utf8');
  expect(names).toContain('yamlParser');
  expect(names.filter((name) => !provided.includes(`${name}.provide(`))).toEqual([]);
  const missing = ENCODING_ROWS.filter(({ id }) => {
    const name = id.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    return !AT_HAND.has(id) && !new RegExp(`^  ${name},$`, 'm').test(provided);
  });
  expect(missing).toEqual([]);
});

describe('waits', () => {
  test.each([
    ['[{"id": 1, "tags": ["a"], "type": "x"}]', []],
    [WELCOME_DOCUMENT.input.content, [['Python']]],
    ['{"a": {"py/tuple": [1]}}', [['jsonpickle']]],
    ['{"a": {"__type__": "Order"}}', [['jsonweb', 'kombu']]],
  ])('%s waits for %j', async (text, expected) => {
    expect((await fromNothing(() => read(text))).waits).toEqual(expected);
  });

  const large = `[${'{"id": 12345},'.repeat(LARGE_TEXT_LENGTH / 10)}{"py/tuple": [1]}]`;
  test.each([
    ['text', large, 1],
    ['gzipped file', gzipSync(large), 2],
  ])('a large %s with a tag at its end waits only before it is parsed', async (_, input, count) => {
    const { result, waits } = await fromNothing(() => read(input));
    expect(result.encoding).toBe('jsonpickle');
    expect(waits).toHaveLength(count);
    // Detection would ask for jsonpickle alone.
    expect(waits.at(-1)).toEqual(expect.arrayContaining(['jsonpickle', 'YAML']));
  });

  test('a part that cannot be fetched fails only the work that uses it, and can be fetched later', async () => {
    let isOffline = true;
    const part = new LatePart('a test', () => (isOffline ? Promise.reject(new Error()) : Promise.resolve(7)));
    expect(await withLateParts(() => LatePart.prefer([part]) ?? 'done')).toBe('done');
    await expect(withLateParts(() => part.get())).rejects.toThrow('The code for a test could not be fetched');
    isOffline = false;
    expect(await withLateParts(() => part.get())).toBe(7);
  });
});
