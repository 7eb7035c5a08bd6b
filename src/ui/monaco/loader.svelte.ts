import type * as Lazy from './lazy.ts';

/** Monaco is most of the page's weight, so it arrives after the first paint. */
class MonacoLoader {
  loaded = $state.raw<typeof Lazy>();
  failed = $state(false);

  async load(): Promise<void> {
    try {
      const lazy = await import('./lazy.ts');
      await lazy.prepare();
      this.loaded = lazy;
    } catch {
      this.failed = true;
    }
  }
}

export const monacoLoader = new MonacoLoader();
