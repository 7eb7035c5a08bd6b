import { untrack } from 'svelte';
import type { MatrixRow } from '../../../../worker/inspector/protocol.ts';
import type { EncodingId } from '../../../codec/value/ids.ts';
import type { Playground } from '../../../workspace/playground.svelte.ts';

/** The matrix, filled one encoding at a time so that other calls get through and closing the tab stops it. */
export class MatrixRows {
  types = $state.raw<{ name: string; count: number }[]>([]);
  rows = $state.raw<Partial<Record<EncodingId, MatrixRow>>>({});

  /** Call it while a component is being set up. */
  constructor(playground: Playground) {
    $effect(() => {
      const ids = playground.report?.outputs ? (playground.catalog?.encodings.map(({ id }) => id) ?? []) : [];
      let wanted = true;
      void untrack(() => this.#fill(playground, ids, () => wanted));
      return () => (wanted = false);
    });
  }

  async #fill({ codec }: Playground, ids: EncodingId[], isWanted: () => boolean): Promise<void> {
    const types = await codec.query((api) => api.matrixTypes());
    let rows: MatrixRows['rows'] = {};
    let shownAt = performance.now();
    for (const [position, id] of ids.entries()) {
      const row = isWanted() ? await codec.query((api) => api.matrixRow(id)) : undefined;
      if (!row || !isWanted()) return;
      rows = { ...rows, [id]: row };
      // A quick document is shown all at once, which keeps the table from flickering as one types.
      if (position < ids.length - 1 && performance.now() - shownAt < QUICK_MS) continue;
      this.types = types ?? [];
      this.rows = rows;
      shownAt = performance.now();
    }
  }
}

const QUICK_MS = 250;
