import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from '@playwright/test';
import { AppObject } from '../support/app.ts';
import { apiRecords, MB, prettyRecords } from './documents.ts';
import { median, ms, times, type Figure } from './figures.ts';

export interface Stage {
  browser: Browser;
  siteUrl: string;
  harnessUrl: string;
  /** For the files that the pages open. */
  folder: string;
}

/** The records are ordinary JSON, for which Exact is folded. */
const PANES = ['Input', 'Compat'].map((name) => `section[aria-label="${name}"] .view-lines`);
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
  await page.locator(url.includes('harness') ? '.cm-content' : PANES[1]).waitFor();
  await page.waitForTimeout(1000);
  return work(page).finally(() => context.close());
}

/** From an event until the frame after every selector shows the text, and the longest task meanwhile. */
function watch(page: Page, event: string, selectors: string[], text: string) {
  return page.evaluateHandle(
    ([eventName, wanted, shown]) => {
      let longest = 0;
      const observer = new PerformanceObserver((list) =>
        list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration))),
      );
      observer.observe({ type: 'longtask' });
      const timed = async (start: number) => {
        while (!wanted.every((selector) => document.querySelector(selector)?.textContent.includes(shown)))
          await new Promise(requestAnimationFrame);
        await new Promise((resume) => setTimeout(resume));
        const time = performance.now() - start;
        // Work put off until after the paint still freezes the page.
        await new Promise((resume) => setTimeout(resume, eventName === 'change' ? 2500 : 150));
        observer.disconnect();
        return { time, longest };
      };
      const result = new Promise<{ time: number; longest: number }>((resolve) =>
        addEventListener(eventName, ({ timeStamp }) => resolve(timed(timeStamp)), {
          capture: true,
          once: true,
        }),
      );
      return { result };
    },
    [event, selectors, text] as const,
  );
}

async function timeOpening(stage: Stage, url: string, selectors: string[], file: string, rounds: number) {
  const samples = [];
  for (let round = 0; round < rounds; round++) {
    const sample = await withPage(stage, url, async (page) => {
      const watcher = await watch(page, 'change', selectors, '"score"');
      await page.locator('input[type=file]').first().setInputFiles(file);
      return watcher.evaluate(({ result }) => result);
    });
    samples.push(sample);
  }
  return {
    time: median(samples.map(({ time }) => time)),
    longest: median(samples.map(({ longest }) => longest)),
  };
}

function saved({ folder }: Stage, name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The browser reports no task shorter than 50 ms. */
const longestTask = (time: number) => (time === 0 ? 'under 50 ms' : ms(time));

async function opening(stage: Stage, shape: string, text: string): Promise<Figure[]> {
  const file = saved(stage, 'records.json', text);
  const ours = await timeOpening(stage, stage.siteUrl, PANES, file, 3);
  const peer = await timeOpening(stage, stage.harnessUrl, ['.cm-content'], file, 3);
  return [
    {
      work: `Opening 10 MB, ${shape}, until Input and Compat show`,
      measured: `${ms(ours.time)}: ${times(peer.time / ours.time)} as fast as vanilla-jsoneditor (${ms(peer.time)})`,
    },
    {
      work: 'Longest main-thread task meanwhile',
      measured: `${longestTask(ours.longest)}, against ${longestTask(peer.longest)}`,
    },
  ];
}

export async function hugeFileFigures(stage: Stage): Promise<Figure[]> {
  const text = apiRecords(100 * MB);
  const figures = [];
  for (const [name, content] of [
    ['100 MB', text],
    ['100 MB, gzipped', gzipSync(text, { level: 1 })],
  ] as const) {
    const { time, longest } = await timeOpening(
      stage,
      stage.siteUrl,
      PANES,
      saved(stage, 'huge', content),
      3,
    );
    figures.push({
      work: `Opening ${name}`,
      measured: `${ms(time)}; longest main-thread task ${longestTask(longest)}`,
    });
  }
  return figures;
}

function keystrokes(stage: Stage): Promise<Figure> {
  return withPage(stage, stage.siteUrl, async (page) => {
    const app = new AppObject(page);
    await app.input.paste(`{"typed": "mark", "records": ${prettyRecords(100 * 1024)}}`);
    await page.keyboard.press('ControlOrMeta+Home');
    await app.input.clickOn('mark');
    const samples = [];
    let text = 'ma';
    for (const letter of 'abcdefghijklmnopqrstu') {
      const watcher = await watch(page, 'keydown', PANES.slice(1), (text += letter));
      await page.keyboard.press(letter);
      samples.push((await watcher.evaluate(({ result }) => result)).time);
    }
    return { work: 'Keystroke to updated outputs, at 100 KB', measured: ms(median(samples)) };
  });
}

export async function pageFigures(stage: Stage): Promise<Figure[]> {
  return [
    ...(await opening(stage, 'indented', prettyRecords(10 * MB))),
    ...(await opening(stage, 'on one line', apiRecords(10 * MB))),
    await keystrokes(stage),
  ];
}

export function workerFigures(stage: Stage): Promise<Figure[]> {
  return withPage(stage, stage.harnessUrl, (page) => page.evaluate<Figure[]>('codecFigures()'));
}
