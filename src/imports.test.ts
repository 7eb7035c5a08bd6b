import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = new URL('../', import.meta.url);
// `import { type A }` still loads its file, so only `import type` is left out at run time.
const IMPORT = /\b(?:import|export) (type )?(?:[^;'"]*? from )?'(\.[^']*)'|\bimport\('(\.[^']*)'\)/g;

const isTest = (file) => file.endsWith('.test.ts');
const isTestHelper = (file) => file.includes('/testing/');

/** The sources and the test helpers. A test may import from any layer. */
const MODULES = ['src', 'worker']
  .flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) =>
      `${folder}/${name}`.replaceAll('\\', '/'),
    ),
  )
  .filter((file) => /\.(ts|svelte)$/.test(file) && !isTest(file));
const SOURCES = MODULES.filter((file) => !isTestHelper(file));

const IMPORTS = new Map(
  MODULES.map((file) => [
    file,
    [...readFileSync(new URL(file, ROOT), 'utf8').matchAll(IMPORT)].map(([, typeOnly, path, lazyPath]) => ({
      target: posix.join(posix.dirname(file), path ?? lazyPath),
      typeOnly: Boolean(typeOnly),
    })),
  ]),
);

/** The shortest chain of imports from a file to one that is wanted. */
function chainTo(start, isWanted, { withTypes }) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const { target, typeOnly } of IMPORTS.get(file) ?? []) {
      if (typeOnly && !withTypes) continue;
      if (isWanted(target)) return [...chain, target].join(' → ');
      if (!chains.has(target)) chains.set(target, [...chain, target]);
    }
  }
  return undefined;
}

test('the scan follows components and type-only imports', () => {
  const isComponent = (file) => file.startsWith('src/ui/controls/');
  expect(chainTo('src/main.ts', isComponent, { withTypes: false })).toMatch(/\.svelte → /);
  const isModel = (file) => file === 'src/codec/value/model.ts';
  expect(chainTo('src/codec/value/walk.ts', isModel, { withTypes: true })).toBeDefined();
  expect(chainTo('src/codec/value/strings.ts', isModel, { withTypes: true })).toBeUndefined();
});

test('no file imports itself through others', () => {
  const cycles = MODULES.flatMap(
    (file) => chainTo(file, (target) => target === file, { withTypes: true }) ?? [],
  );
  expect(cycles).toEqual([]);
});

test('the page loads no parser or encoding, which run in the worker', () => {
  const isEngine = (file) =>
    /^src\/codec\/(syntax|resolve|encodings)\//.test(file) &&
    !/\/(options|library-options|releases)\.ts$/.test(file);
  const page = SOURCES.filter((file) => /^src\/(ui|workspace)\//.test(file));
  expect(page.flatMap((file) => chainTo(file, isEngine, { withTypes: false }) ?? [])).toEqual([]);
});

test('no source imports a test or a test helper', () => {
  const isForTests = (file) => isTest(file) || isTestHelper(file);
  expect(chainTo('src/codec/testing/opening.ts', isForTests, { withTypes: true })).toBeDefined();
  expect(SOURCES.flatMap((file) => chainTo(file, isForTests, { withTypes: true }) ?? [])).toEqual([]);
});

test('imports point down the layers, in test helpers too', () => {
  const codec = ['value', 'unwrap', 'syntax', 'resolve', 'encodings', 'diff'].map(
    (name) => `src/codec/${name}/`,
  );
  const layers = [...codec, 'src/codec/', 'worker/', 'src/workspace/', 'src/ui/', 'src/'];
  const heightOf = (file) => layers.findIndex((layer) => file.startsWith(layer));
  const upward = [...IMPORTS].flatMap(([file, imports]) =>
    imports
      .filter(({ target }) => heightOf(target) > heightOf(file))
      .map(({ target }) => `${file} → ${target}`),
  );
  expect(upward).toEqual([]);
});

test('streaming lies on top of the codec, and its scanner knows no encoding', () => {
  const isStreaming = (file) => file.startsWith('src/codec/stream/');
  const users = SOURCES.filter(
    (file) => !isStreaming(file) && IMPORTS.get(file).some(({ target }) => isStreaming(target)),
  );
  expect(users.filter((file) => !file.startsWith('src/cli/'))).toEqual(['src/codec/index.ts']);
  const scanner = SOURCES.filter((file) => file.startsWith('src/codec/stream/scanning/'));
  const isEncoding = (file) => file.startsWith('src/codec/encodings/');
  expect(scanner.flatMap((file) => chainTo(file, isEncoding, { withTypes: false }) ?? [])).toEqual([]);
});
