import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

/** Their code reaches the site without being imported: in the service worker, and as the bundler's helpers. */
const INJECTED = [
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
  'vite',
  'rolldown',
];
const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
/** Where Vite's licence goes on to tools that run only during the build. */
const BUILD_ONLY = '# Licenses of bundled dependencies';
const RULE = '='.repeat(78);

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').split(BUILD_ONLY)[0].trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file to go with it.`);
  return [`${RULE}\n${name} ${version}\n${RULE}`, ...texts].join('\n\n');
}

/**
 * Writes licenses.txt. Vite's own list leaves out workers, fonts and third-party notices.
 * Workers are bundled apart, and first, so they get a plugin of their own that only collects.
 */
export function licenses(): Plugin {
  const folders = new Set(INJECTED.map((name) => resolve('node_modules', name)));
  const collect = (bundle: Rolldown.OutputBundle): void => {
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
    );
    for (const source of sources) {
      const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0];
      if (folder) folders.add(resolve(folder));
    }
  };
  const collector: Plugin = { name: 'collect-licenses', generateBundle: (_, bundle) => collect(bundle) };
  return {
    name: 'licenses',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [collector] } }),
    generateBundle(_, bundle) {
      collect(bundle);
      const notices = ['.', ...[...folders].sort()].map(noticeOf);
      // The byte order mark makes browsers show it as UTF-8, whatever the server says.
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: `\ufeff${notices.join('\n\n')}\n` });
    },
  };
}
