import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { serve } from '../../src/cli/server.ts';
import { chromiumLaunchOptions } from '../support/browsers.ts';
import { codecFigures } from './codec.ts';
import { commandFigures } from './command.ts';
import { printFigures, type Figure } from './figures.ts';
import { firstScriptFigures } from './first-script.ts';
import { limitFigures } from './limits.ts';
import { hugeFileFigures, pageFigures, workerFigures, type Stage } from './page.ts';
import { recoveryFigures } from './recovery.ts';
import { scalingFigures } from './scaling.ts';
import { startUpFigures } from './start-up.ts';
import { syntaxFigures } from './syntaxes.ts';

async function onStage(measure: (stage: Stage) => Promise<Figure[]>): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'roundtrip-bench-'));
  const outDir = join(folder, 'harness');
  await build({
    configFile: false,
    root: 'e2e/bench/harness',
    base: './',
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir },
  });
  const [site, harness] = [await serve('dist', 0), await serve(folder, 0)];
  const options = chromiumLaunchOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...(options.args ?? []), '--js-flags=--expose-gc'],
  });
  try {
    console.log(`\nChromium ${browser.version()}`);
    return await measure({
      browser,
      folder,
      siteUrl: site.address,
      harnessUrl: new URL('harness/', harness.address).href,
    });
  } finally {
    await browser.close();
    for (const { server } of [site, harness]) server.close();
    rmSync(folder, { recursive: true });
  }
}

const PARTS: Record<string, [title: string, measure: () => Figure[] | Promise<Figure[]>]> = {
  node: ['The codec in Node, 10 MB', codecFigures],
  worker: ['The codec in a Chromium worker, 10 MB', () => onStage(workerFigures)],
  syntaxes: ['Python and JavaScript in Node, 10 MB', syntaxFigures],
  scaling: ['Growth with size, in Node', scalingFigures],
  limits: ['Time to refuse, in Node', limitFigures],
  recovery: ['Documents that come back after one edit', recoveryFigures],
  'start-up': ['The command on a small file', startUpFigures],
  command: ['The command on large files', commandFigures],
  page: ['The page in Chromium', () => onStage(pageFigures)],
  script: ['Script on a first visit', () => onStage(firstScriptFigures)],
  huge: ['Very large files in Chromium', () => onStage(hugeFileFigures)],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
);
for (const [title, measure] of chosen.map((name) => PARTS[name])) printFigures(title, await measure());
