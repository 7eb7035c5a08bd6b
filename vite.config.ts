import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin, type Rolldown } from 'vite';
import { readyCatalog } from './.scripts/vite-catalog.ts';
import { licenses } from './.scripts/vite-licenses.ts';
import { offline } from './.scripts/vite-offline.ts';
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

/** All that the codec's worker starts with, apart from its entry, which must stay a file that no chunk imports. */
const WORKER_START = {
  name: 'codec-start',
  tags: ['$initial' as const],
  test: (id: string): boolean => !/codec\.worker\.ts|monaco-editor/.test(id),
};

/** Many late parts start at a `parse.ts` or a `read.ts`, so a chunk is named after its folder too. */
function workerChunkName({ facadeModuleId }: Rolldown.PreRenderedChunk): string {
  const folder = /\/([\w-]+)\/(?:parse|read|resolve|grammar)\.ts$/.exec(facadeModuleId ?? '')?.[1];
  return `assets/${folder ? `${folder}-` : ''}[name]-[hash].js`;
}

export default defineConfig({
  base: './',
  plugins: [svelte({ configFile: false }), contentSecurityPolicy(), licenses(), offline()],
  worker: {
    format: 'es',
    plugins: () => [readyCatalog()],
    rolldownOptions: {
      output: { chunkFileNames: workerChunkName, codeSplitting: { groups: [WORKER_START] } },
    },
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
