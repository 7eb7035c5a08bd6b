import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, type BrowserContext, type Page } from '@playwright/test';
import { EMPTY_DOCUMENT } from '../../src/workspace/document.ts';
import { pack } from '../../src/workspace/links/packed.ts';
import { AppObject } from '../support/app.ts';
import type { Figure } from './figures.ts';
import type { Stage } from './page.ts';

/** In gzipped bytes, for the page and its worker together. */
export const FIRST_SCRIPT_BUDGET = 230_000;

export interface FirstVisit {
  name: string;
  fragment: string;
  /** The names of the late chunks that this document needs. If one is lacking here, its output never shows. */
  late: { page: string[]; worker: string[] };
  output: string;
}

export const SAMPLE: FirstVisit = {
  name: 'the sample',
  fragment: '',
  late: { page: [], worker: ['python'] },
  output: '2031-03-09T07:30:00',
};

export const JSON_LINK: FirstVisit = {
  name: 'a shared link to plain JSON',
  fragment: `#${pack({ ...EMPTY_DOCUMENT, input: { ...EMPTY_DOCUMENT.input, content: '[{"id":7,"city":"Oslo"}]' } })}`,
  late: { page: ['packed'], worker: [] },
  output: '"city": "Oslo"',
};

const built = (path: string): string => readFileSync(posix.join('dist', path), 'utf8');

function chunkNamed(name: string): string {
  const found = readdirSync('dist/assets').filter((file) =>
    new RegExp(`^${name}-[\\w-]{8}\\.js$`).test(file),
  );
  if (found.length !== 1) throw new Error(`The build has ${found.length} chunks named ${name}.`);
  return `assets/${found[0]}`;
}

function withImports(starts: string[]): string[] {
  const scripts = new Set(starts);
  for (const script of scripts)
    for (const [, path] of built(script).matchAll(/(?:from|import)"(\.\/[\w.-]+\.js)"/g))
      scripts.add(posix.join(posix.dirname(script), path));
  return [...scripts];
}

const weigh = (scripts: string[]): number =>
  scripts.reduce((sum, script) => sum + gzipSync(built(script)).length, 0);

/**
 * Visits the site while every other script is held back, and waits for Compat's text and verdict. Gives the
 * gzipped bytes that were enough, and a way to let the rest through.
 */
export async function visitWithLeast(
  context: BrowserContext,
  page: Page,
  siteUrl: string,
  { fragment, late, output }: FirstVisit,
) {
  const inHtml = [...built('index.html').matchAll(/<script[^>]* src="\.\/([^"]+)"/g)].map(([, path]) => path);
  const ofPage = withImports([...inHtml, ...late.page.map(chunkNamed)]);
  const ofWorker = withImports(['codec.worker', ...late.worker].map(chunkNamed));
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await context.route('**/*.js', async (route) => {
    const path = route.request().url().slice(siteUrl.length);
    if (!ofPage.includes(path) && !ofWorker.includes(path)) await released;
    await route.continue();
  });
  await page.goto(siteUrl + fragment, { waitUntil: 'commit' });
  const app = new AppObject(page);
  await expect(app.compat.region).toContainText(output);
  await expect(app.compat.region.locator('.verdict')).toContainText(/change|lossless/i);
  return { inPage: weigh(ofPage), inWorker: weigh(ofWorker), release };
}

export async function firstScriptFigures({ browser, siteUrl }: Stage): Promise<Figure[]> {
  const kB = (bytes: number): number => Math.round(bytes / 1000);
  const figures = [];
  for (const visit of [SAMPLE, JSON_LINK]) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    const { inPage, inWorker } = await visitWithLeast(context, await context.newPage(), siteUrl, visit);
    await context.close();
    figures.push({
      work: `Script before the first output, gzipped: ${visit.name}`,
      measured: `${kB(inPage + inWorker)} kB: ${kB(inPage)} on the page, and ${kB(inWorker)} in the worker`,
    });
  }
  return figures;
}
