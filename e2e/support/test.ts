import { test as base, expect } from '@playwright/test';
import { AppObject } from './app.ts';

interface Fixtures {
  app: AppObject;
  /** Matches the console errors that a test provokes on purpose. */
  expectedErrors: RegExp | undefined;
  failOnErrors: undefined;
}

export const test = base.extend<Fixtures>({
  app: ({ page }, use) => use(new AppObject(page)),
  expectedErrors: [undefined, { option: true }],
  failOnErrors: [
    async ({ context, expectedErrors }, use) => {
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(error.error().stack ?? error.error().message));
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(message.text());
      });
      await use(undefined);
      expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
