import type { Page } from '@playwright/test';

/** What the codec worker does with the next analyses, one entry each. A number delays it by that many ms. */
type Fault = 'hang' | 'die' | number;

declare global {
  interface Window {
    workerFaults: Fault[];
    workersStarted: number;
    /** While set, analyses wait here instead of being sent. */
    heldAnalyses?: (() => void)[];
  }
}

/** Call before the page loads. */
export async function watchWorkers(page: Page): Promise<void> {
  await page.addInitScript(() => {
    window.workerFaults = [];
    window.workersStarted = 0;
    window.Worker = class extends Worker {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options);
        if (options?.name === 'codec') window.workersStarted++;
      }

      override postMessage(message: { path?: string[] }, transfer?: unknown) {
        const send = () => super.postMessage(message, transfer as Transferable[]);
        if (message.path?.[0] !== 'analyse') return send();
        if (window.heldAnalyses) return void window.heldAnalyses.push(send);
        const fault = window.workerFaults.shift();
        if (fault === undefined) send();
        else if (typeof fault === 'number') setTimeout(send, fault);
        else if (fault === 'die') {
          this.terminate();
          setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
        }
      }
    };
  });
}

export function planFaults(page: Page, ...faults: Fault[]): Promise<void> {
  return page.evaluate((planned) => void (window.workerFaults = planned), faults);
}

/** Keeps the page waiting for the worker until the function that this gives is called, however long that takes. */
export async function holdAnalyses(page: Page): Promise<() => Promise<void>> {
  await page.evaluate(() => void (window.heldAnalyses = []));
  return () =>
    page.evaluate(() => {
      for (const send of window.heldAnalyses!) send();
      window.heldAnalyses = undefined;
    });
}

export function workersStarted(page: Page): Promise<number> {
  return page.evaluate(() => window.workersStarted);
}
