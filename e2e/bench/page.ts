import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import { dumps } from '../../src/codec/index.ts';
import { AppObject } from '../support/app.ts';
import { apiRecords, MB, prettyRecords, typedRecords } from './documents.ts';
import { median, ms, times, type Figure } from './figures.ts';
import { longestTaskIn, timeFrom, type Sight } from './stopwatch.ts';

export interface Stage {
  browser: Browser;
  siteUrl: string;
  harnessUrl: string;
  /** For the files that the pages open. */
  folder: string;
}

const linesOf = (pane: string) => `section[aria-label="${pane}"] .view-lines`;
/** Every document's first record has this key. */
const FIRST_RECORD = '"score"';
const SHOWN = ['Input', 'Compat'].map((pane): Sight => [linesOf(pane), FIRST_RECORD]);
const JUDGED: Sight[] = [['section[aria-label="Compat"] .verdict', 'Lossless|change']];
const PEER_SHOWN: Sight[] = [['.cm-content', FIRST_RECORD]];

const ROUNDS = 3;
/** For the scripts that the page fetches when it is idle. */
const IDLE_MS = 2000;
/** Work that is put off until after the report, such as filling the editor and saving the draft, counts too. */
const AFTERMATH_MS = 2500;
const PATIENCE_MS = 300_000;

async function withPage<T>({ browser }: Stage, url: string, work: (page: Page) => Promise<T>): Promise<T> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  // tsx names functions through a helper that the page does not have.
  await context.addInitScript('globalThis.__name = (named) => named');
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.goto(url);
  await page.locator(url.includes('harness') ? '.cm-content' : linesOf('Compat')).waitFor();
  await page.waitForTimeout(url.includes('harness') ? 0 : IDLE_MS);
  return work(page).finally(() => context.close());
}

function saved({ folder }: Stage, name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const choose = (page: Page, file: string) => page.locator('input[type=file]').first().setInputFiles(file);

/** The times to each stage, and then the longest task until all work has ended. */
function timeOpening(stage: Stage, url: string, file: string, stages: Sight[][]): Promise<number[]> {
  return withPage(stage, url, async (page) => {
    const result = await timeFrom(page, 'change', stages);
    const longest = await longestTaskIn(stage.browser, page, async () => {
      await choose(page, file);
      await result();
      if (url !== stage.siteUrl) return;
      await page.locator('main[data-activity=idle]').waitFor();
      await page.waitForTimeout(AFTERMATH_MS);
    });
    return [...(await result()), longest];
  });
}

function timeShowing(stage: Stage, file: string): Promise<number> {
  return withPage(stage, stage.siteUrl, async (page) => {
    const result = await timeFrom(page, 'change', [SHOWN]);
    await choose(page, file);
    return (await result())[0];
  });
}

/** The median of each of the figures that a round gives. */
async function medians(round: () => Promise<number[]>): Promise<number[]> {
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) rounds.push(await round());
  return rounds[0].map((_, figure) => median(rounds.map((figures) => figures[figure])));
}

/** The browser's own `JSON.parse` of a saved file, five times, each after a garbage collection. */
async function timeJsonParse({ browser }: Stage, file: string): Promise<number> {
  const page = await browser.newPage();
  await page.setContent('<input type="file">');
  await choose(page, file);
  const samples = await page.locator('input').evaluate(async ({ files }: HTMLInputElement) => {
    const text = await files![0].text();
    return Array.from({ length: 5 }, () => {
      globalThis.gc?.();
      const start = performance.now();
      JSON.parse(text);
      return performance.now() - start;
    });
  });
  await page.close();
  return median(samples);
}

/** The typed records as jsonplus writes them: a datetime or a set in every 80 characters or so. */
function taggedRecords(length: number): string {
  const text = dumps(typedRecords(length), { encoding: 'jsonplus' });
  return `${text.slice(0, text.lastIndexOf(',{"id":', length))}]`;
}

async function opening(stage: Stage, shape: string, text: string, hasPeer: boolean): Promise<Figure[]> {
  const file = saved(stage, 'records.json', text);
  const [shown, judged, longest, parsing, peer, peerLongest] = await medians(async () => [
    ...(await timeOpening(stage, stage.siteUrl, file, [SHOWN, JUDGED])),
    await timeJsonParse(stage, file),
    ...(hasPeer ? await timeOpening(stage, stage.harnessUrl, file, [PEER_SHOWN]) : []),
  ]);
  const figures = [
    ['shown', `${ms(shown)}: ${times(shown / parsing)} JSON.parse (${ms(parsing)})`],
    ['judged', `${ms(judged)}: ${times(judged / parsing)} JSON.parse`],
    ['longest main-thread task', ms(longest)],
  ];
  if (hasPeer) {
    const measured = `${times(peer / shown)} as fast (${ms(peer)}; its longest task ${ms(peerLongest)})`;
    figures.push(['shown, against vanilla-jsoneditor', measured]);
  }
  return figures.map(([work, measured]) => ({ work: `10 MB ${shape}: ${work}`, measured }));
}

export async function hugeFileFigures(stage: Stage): Promise<Figure[]> {
  const text = apiRecords(100 * MB);
  const files = [
    saved(stage, 'large.json', apiRecords(10 * MB)),
    saved(stage, 'huge.json', text),
    saved(stage, 'huge.json.gz', gzipSync(text, { level: 1 })),
  ];
  const [large, ...huge] = await medians(async () => {
    const shown = [];
    for (const file of files) shown.push(await timeShowing(stage, file));
    return shown;
  });
  const figures = [];
  for (const [index, name] of ['100 MB', '100 MB gzipped'].entries()) {
    const [judged, longest] = (
      await timeOpening(stage, stage.siteUrl, files[index + 1], [SHOWN, JUDGED])
    ).slice(1);
    figures.push(
      {
        work: `${name}: shown`,
        measured: `${ms(huge[index])}: ${times(huge[index] / large)} the time for 10 MB (${ms(large)})`,
      },
      {
        work: `${name}: judged, in one run`,
        measured: `${ms(judged)}; longest main-thread task ${ms(longest)}`,
      },
    );
  }
  return figures;
}

function keystrokes(stage: Stage): Promise<Figure> {
  return withPage(stage, stage.siteUrl, async (page) => {
    const app = new AppObject(page);
    await app.input.paste(`{"typed": "mark", "records": ${prettyRecords(100 * 1024)}}`);
    await app.unfoldExact();
    await app.input.focus();
    await page.keyboard.press('ControlOrMeta+Home');
    await app.input.clickOn('mark');
    const samples = [];
    let text = 'ma';
    for (const letter of 'abcdefghijklmnopqrstu') {
      text += letter;
      const result = await timeFrom(page, 'keydown', [
        ['Exact', 'Compat'].map((pane): Sight => [linesOf(pane), text]),
      ]);
      await page.waitForTimeout(150);
      await page.keyboard.press(letter);
      samples.push(...(await result()));
    }
    return { work: 'Keystroke to both outputs, at 100 KB', measured: ms(median(samples)) };
  });
}

export async function pageFigures(stage: Stage): Promise<Figure[]> {
  return [
    ...(await opening(stage, 'plain, on one line', apiRecords(10 * MB), true)),
    ...(await opening(stage, 'plain, indented', prettyRecords(10 * MB), true)),
    ...(await opening(stage, 'tagged, on one line', taggedRecords(10 * MB), false)),
    await keystrokes(stage),
  ];
}

export function workerFigures(stage: Stage): Promise<Figure[]> {
  return withPage(stage, stage.harnessUrl, (page) => page.evaluate<Figure[]>('codecFigures()'));
}
