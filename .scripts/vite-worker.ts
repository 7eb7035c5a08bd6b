import type { Plugin, Rolldown } from 'vite';

/** Many late parts start at a `parse.ts` or a `read.ts`, so those chunks are named after their folder too. */
function chunkName({ facadeModuleId }: Rolldown.PreRenderedChunk): string {
  const folder = /\/([\w-]+)\/(?:parse|read|resolve|grammar|rows)\.ts$/.exec(facadeModuleId ?? '')?.[1];
  return `assets/${folder ? `${folder}-` : ''}[name]-[hash].js`;
}

export const WORKER_CHUNKS: Rolldown.OutputOptions = {
  chunkFileNames: chunkName,
  codeSplitting: {
    groups: [
      // All that the codec's worker starts with but its entry, which must stay a file that no chunk imports.
      {
        name: 'codec-start',
        priority: 1,
        tags: ['$initial'],
        test: (id) => !/codec\.worker\.ts|monaco-editor/.test(id),
      },
      // The sample is Python, and should not wait for a chunk that only names seven others.
      { name: 'python', test: /syntax[\\/]python[\\/]read\.ts$/ },
    ],
  },
};

/**
 * Preloads the two tiny scripts of the worker's start, which would each cost a round trip. The large one is left
 * out: on a slow connection it would hold up the page's own script.
 */
export function preloadWorker(): Plugin {
  return {
    name: 'preload-worker',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler: (_, { bundle = {} }) =>
        Object.keys(bundle)
          .filter((file) => /\/(?:codec\.worker|rolldown-runtime)-[\w-]+\.js$/.test(file))
          .map((file) => ({
            tag: 'link',
            attrs: { rel: 'modulepreload', href: `./${file}` },
            injectTo: 'head',
          })),
    },
  };
}
