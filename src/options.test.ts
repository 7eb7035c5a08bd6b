import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WRITE_OPTIONS } from './codec/encodings/options.ts';
import { DUMPS_OPTIONS } from './codec/native/options.ts';
import { OWN_OPTIONS, READ_OPTIONS } from './codec/read/options.ts';

const ROOT = new URL('../', import.meta.url);
const MOST_FILES = 6;
const textOf = (file) => readFileSync(new URL(file, ROOT), 'utf8');

const SOURCES = ['src', 'worker']
  .flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) =>
      `${folder}/${name}`.replaceAll('\\', '/'),
    ),
  )
  .filter((file) => /\.(ts|svelte)$/.test(file) && !/\.test\.ts$|\/testing\//.test(file))
  // A masked link takes only the settings that are listed for it by name, so that a new one cannot leak a value.
  .filter((file) => !/\/mask\/|\/masked-document\.ts$/.test(file))
  .map((file) => ({ file, text: textOf(file) }));

const OPTIONS = { ...READ_OPTIONS, ...WRITE_OPTIONS, ...DUMPS_OPTIONS };
const NAMES = Object.keys(OPTIONS);

/**
 * A name such as `sortKeys` counts wherever it stands. One such as `indent` is also an everyday word, so it counts
 * where it is declared, taken from a set of options, or read or changed in the page's document.
 */
function namingOf(name) {
  if (/[A-Z]/.test(name)) return new RegExp(`\\b${name}\\b`);
  const among = `\\{([^{}]*,)?\\s*${name}\\b[^{}]*\\}`;
  const inCodec = [
    `^  ${name}: \\{\\s+(//.*\\s+)?(type:|\\.\\.\\.)`,
    `(\\b(options|settings|given|OPTIONS)\\??|settingsFor\\([^()]*\\))\\.${name}\\b`,
    `${among}(: \\w+(Options|Settings)\\b| = (\\w+\\.)?(options|settings|given|settingsFor)\\b)`,
  ];
  const inPage = [
    `\\bdocument(\\.\\w+|\\[\\w+\\])?\\.${name}\\b`,
    `${among} = (\\w+\\.)?document\\b`,
    `\\bupdate(Input)?\\((\\w+, )?${among}`,
  ];
  return new RegExp([...inCodec, ...(OPTIONS[name].keptIn ? inPage : [])].join('|'), 'm');
}

test.each(NAMES)('the option %s is named in few source files, and in the manual', (name) => {
  const naming = namingOf(name);
  const files = SOURCES.filter(({ text }) => naming.test(text)).map(({ file }) => file);
  expect(files).toContainEqual(expect.stringMatching(/\/options\.ts$/));
  expect(files.length, files.join('\n')).toBeLessThanOrEqual(MOST_FILES);
  expect(textOf('docs/library.md')).toContain(`\`${name}\``);
});

test('no two owners declare the same name, and reading takes every one', () => {
  for (const [name, option] of Object.values(OWN_OPTIONS).flatMap(Object.entries))
    expect(READ_OPTIONS[name], name).toBe(option);
  expect(new Set(NAMES).size).toBe([READ_OPTIONS, WRITE_OPTIONS, DUMPS_OPTIONS].flatMap(Object.keys).length);
});
