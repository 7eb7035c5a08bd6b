import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';
import { readyCatalog } from './.scripts/vite-catalog.ts';
import { licenses } from './.scripts/vite-licenses.ts';
import { offline } from './.scripts/vite-offline.ts';
import { preloadWorker, WORKER_CHUNKS } from './.scripts/vite-worker.ts';
import { PAGE_POLICY } from './src/cli/policy.ts';

/** Only in the built page, since the dev server needs a socket. */
function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`),
  };
}

export default defineConfig({
  base: './',
  plugins: [svelte({ configFile: false }), contentSecurityPolicy(), preloadWorker(), licenses(), offline()],
  worker: {
    format: 'es',
    plugins: () => [readyCatalog()],
    rolldownOptions: { output: WORKER_CHUNKS },
  },
  build: {
    // public/support.js turns older browsers away, and eslint.config.js bars what only later ones have.
    target: ['chrome120', 'edge120', 'firefox121', 'safari17'],
    // The policy allows no data: fonts.
    assetsInlineLimit: 0,
    // Monaco is one large chunk, loaded after the first paint.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
