import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { chromiumTestOptions, firefoxPath } from './e2e/support/browsers.ts';
import { SITE_URL } from './e2e/support/site.ts';

const firefox = firefoxPath();

// The tests run against the production build, so `npm run build:site` comes first.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // The default is half of the cores, which on two is one worker.
  workers: Math.min(availableParallelism(), 8),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: SITE_URL,
    viewport: { width: 1440, height: 900 },
    // Only the offline tests want the whole site cached for each of them.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  projects: [
    {
      name: 'chromium',
      use: {
        browserName: 'chromium',
        launchOptions: chromiumTestOptions(),
        permissions: ['clipboard-read', 'clipboard-write'],
      },
    },
    ...(firefox
      ? [
          {
            name: 'firefox',
            testMatch: 'main-flows.spec.ts',
            use: {
              browserName: 'firefox',
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            } as const,
          },
        ]
      : []),
  ],
  webServer: { command: 'node --import tsx e2e/support/serve.ts', url: SITE_URL },
});
