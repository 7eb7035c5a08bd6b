import type { Page } from '@playwright/test';

/** What the codec worker does with the next analyses, one entry each. A number delays it by that many ms. */
type Fault = 'hang' | 'die' | number;

declare global {
  interface Window {
    workerFaults: Fault[];
    workersStarted: number;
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
        const fault = message.path?.[0] === 'analyse' ? window.workerFaults.shift() : undefined;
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

export function workersStarted(page: Page): Promise<number> {
  return page.evaluate(() => window.workersStarted);
}
