import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Chromium from CHROMIUM_PATH, else from PATH, else the one that Playwright downloaded. */
export function chromiumLaunchOptions(): LaunchOptions {
  return {
    executablePath:
      process.env.CHROMIUM_PATH || findOnPath(['chromium', 'chromium-browser', 'google-chrome']),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}

/** The system's own Firefox, from FIREFOX_PATH or PATH, if there is one. */
export function firefoxPath(): string | undefined {
  return process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);
}
