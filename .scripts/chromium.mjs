import { delimiter, join } from 'node:path';
import { accessSync, constants } from 'node:fs';
import { fail, ROOT, succeeds } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome.exe'];
const DOWNLOAD_SILENCE_MS = 8000;

/**
 * @param {string} path
 * @returns {boolean}
 */
function works(path) {
  try {
    accessSync(path, constants.X_OK);
  } catch {
    return false;
  }
  // Finds out a launcher with nothing behind it and a browser that lacks its libraries. On Windows the flag opens a window.
  return process.platform === 'win32' || succeeds(path, ['--version'], { stdio: 'ignore', timeout: 60_000 });
}

/** @returns {string | undefined} */
function fromPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(works);
}

/** @returns {Promise<string | undefined>} */
async function fromPlaywright() {
  const { chromium } = await import('@playwright/test');
  const path = chromium.executablePath();
  if (works(path)) return path;
  console.log('No Chromium on PATH. Trying Playwright’s download…');
  const cli = join(ROOT, 'node_modules/@playwright/test/cli.js');
  const env = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: String(DOWNLOAD_SILENCE_MS), ...process.env };
  return succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { env }) && works(path)
    ? path
    : undefined;
}

/** @returns {string | undefined} */
function fromDebian() {
  if (process.getuid?.() !== 0) return undefined;
  console.log('Trying Debian’s chromium package…');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, yet the package may well come from another.
  succeeds('apt-get', ['update', '-qq'], { env });
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], { env });
  return fromPath();
}

/** @returns {Promise<string>} The browser for the tests, installed first if need be. */
export async function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) return works(setting) ? setting : fail(`CHROMIUM_PATH is "${setting}", which does not run.`);
  return (
    fromPath() ??
    (await fromPlaywright()) ??
    fromDebian() ??
    fail(
      'The browser tests need Chromium. Install it (on Debian: "sudo apt-get install chromium"),\n' +
        'or set CHROMIUM_PATH to a Chrome or Chromium executable.',
    )
  );
}
