import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findExample } from '../src/workspace/examples/gallery.ts';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith('.md') && existsSync(path),
);
const FENCE = /^( *)```(\w*)\n([^]*?)^\1```$/gm;
const CLAIM = /\bconsole\.log\((.*)\);\s*\/\/ ?(.*)$/;

// A project that depends on this package, bundled once from the source so that each example starts quickly.
const project = mkdtempSync(join(tmpdir(), 'roundtrip-docs-'));
beforeAll(async () => {
  const outDir = join(project, 'node_modules/roundtrip-playground');
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'src/codec/index.ts', outDir },
  });
  writeFileSync(join(outDir, 'package.json'), '{ "type": "module", "exports": "./index.js" }');
});
afterAll(() => rmSync(project, { recursive: true }));

/** Runs a module, and gives for each `console.log(x); // text` what the comment says and what was printed. */
async function run(code: string) {
  const claimed: Record<number, string> = {};
  const lines = code.split('\n').map((line, index) =>
    line.replace(CLAIM, (_, values, text) => {
      claimed[index + 1] = text.trim();
      return `console.log('\\x00${index + 1}\\x00' + __format(${values}) + '\\x00');`;
    }),
  );
  const file = join(mkdtempSync(join(project, 'example-')), 'example.mjs');
  writeFileSync(file, `import { format as __format } from 'node:util';${lines.join('\n')}`);
  const { stdout } = await promisify(execFile)(process.execPath, [file]);
  const printed = [...stdout.matchAll(/\0(\d+)\0([^\0]*)\0/g)].map(([, line, text]) => [line, text]);
  return { claimed, printed: Object.fromEntries(printed) };
}

const prose = (page: string) => readFileSync(page, 'utf8').replace(FENCE, '');

function anchors(page: string) {
  return [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page: string, link: string) {
  const [path, anchor] = decodeURIComponent(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (!anchor || !target.endsWith('.md') || anchors(target).includes(anchor));
}

test('a wrong comment, a line that never runs and a missing target are all noticed', async () => {
  expect(await run('console.log([1 + 1]); // [ 3 ]\nif (false) console.log(1); // 1')).toEqual({
    claimed: { 1: '[ 3 ]', 2: '1' },
    printed: { 1: '[ 2 ]' },
  });
  const links = ['deploying.md#installing', 'deploying.md#nowhere', 'nowhere.md'];
  expect(links.map((link) => resolves('docs/links.md', link))).toEqual([true, false, false]);
});

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const examples = [...text.matchAll(FENCE)]
    .filter(([, , language]) => language === 'js')
    .map((match) => ({ code: match[3], line: text.slice(0, match.index).split('\n').length }));

  test.each(examples)('the example at line $line prints what it says', async ({ code }) => {
    const { claimed, printed } = await run(code);
    expect(printed).toEqual(claimed);
  });

  test('its relative links and the examples that it names exist', () => {
    const links = [
      ...prose(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/(?:\]\(|\b(?:src|srcset|href)=")([^\s)"]+)/g),
    ];
    const broken = links
      .map(([, link]) => link)
      .filter((link) => !/^\w+:/.test(link) && !resolves(page, link));
    const ids = [...text.matchAll(/[#&;]example=([\w-]+)/g)].map(([, id]) => id);
    expect([...broken, ...ids.filter((id) => !findExample(id))]).toEqual([]);
  });
});
