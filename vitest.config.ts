import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['{src,worker,docs}/**/*.test.ts'],
    setupFiles: ['worker/testing/load-parts.ts'],
    // The default leaves one core free, which on two is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Loading the codec anew for each file takes longer than most files' tests. So files share their modules,
    // and a test puts back whatever it changes: timers, globals, registries.
    isolate: false,
  },
});
