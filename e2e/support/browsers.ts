import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

/** Chromium would start these for each test's new window, at about a third of the cost of loading the page. */
const UNUSED_RENDERERS = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** Chromium heeds only its last `--disable-features`, so ours has to repeat those of the pinned Playwright. */
const DISABLED_BY_PLAYWRIGHT = [
  'AimEnabled',
  'AutoDeElevate',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'BlockOriginHeaderModificationOnRedirect',
  'DestroyProfileOnBrowserClose',
  'DialMediaRouteProvider',
  'GlobalMediaControls',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  'Translate',
];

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

/** The same with less to start for each test. The benchmark goes without this, to load the page as a user would. */
export function chromiumTestOptions(): LaunchOptions {
  const { args, ...options } = chromiumLaunchOptions();
  return {
    ...options,
    args: [...args!, `--disable-features=${[...DISABLED_BY_PLAYWRIGHT, ...UNUSED_RENDERERS]}`],
  };
}

/** The system's own Firefox, from FIREFOX_PATH or PATH, if there is one. */
export function firefoxPath(): string | undefined {
  return process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);
}
