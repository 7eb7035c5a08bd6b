import type { Browser, Page } from '@playwright/test';

/** Holds when the element that `selector` finds has text that matches. */
export type Sight = [selector: string, pattern: string];

/**
 * Times from the next `event` until each stage in turn has been painted: the end of the first frame in which all
 * of its sights hold. Gives the function that waits for those times.
 */
export async function timeFrom(
  page: Page,
  event: string,
  stages: Sight[][],
): Promise<() => Promise<number[]>> {
  const handle = await page.evaluateHandle(
    ([eventName, wanted]) => {
      const holds = ([selector, pattern]: Sight) =>
        new RegExp(pattern).test(document.querySelector(selector)?.textContent ?? '');
      // An observer is called after every frame callback, in which editors draw, and before the paint.
      const inNextFrame = (look: () => boolean) =>
        new Promise<boolean>((resolve) => {
          const observer = new ResizeObserver(() => {
            observer.disconnect();
            resolve(look());
          });
          requestAnimationFrame(() => observer.observe(document.body));
        });
      const afterPaint = () =>
        new Promise((resume) => {
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = resume;
          port2.postMessage(undefined);
        });
      const timed = async (start: number) => {
        const times = [];
        for (const sights of wanted) {
          while (!(await inNextFrame(() => sights.every(holds))));
          await afterPaint();
          times.push(performance.now() - start);
        }
        return times;
      };
      const times = new Promise<number[]>((resolve) =>
        addEventListener(eventName, ({ timeStamp }) => resolve(timed(timeStamp)), {
          capture: true,
          once: true,
        }),
      );
      return { times };
    },
    [event, stages] as const,
  );
  return () => handle.evaluate(({ times }) => times);
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  /** In microseconds. */
  dur?: number;
}

/** The page's longest main-thread task during `work`, from a trace, since a page is told of none under 50 ms. */
export async function longestTaskIn(
  browser: Browser,
  page: Page,
  work: () => Promise<void>,
): Promise<number> {
  await browser.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'],
  });
  await page.evaluate(() => void performance.mark('measured'));
  await work();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const mark = events.find(({ name }) => name === 'measured');
  const tasks = events.filter(
    ({ name, pid, tid, ts }) => name === 'RunTask' && pid === mark?.pid && tid === mark.tid && ts > mark.ts,
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000;
}
