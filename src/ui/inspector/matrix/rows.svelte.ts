import { untrack } from 'svelte';
import type { Advice } from '../../../../worker/inspector/protocol.ts';
import type { PlaygroundDocument } from '../../../workspace/document.ts';
import type { Playground } from '../../../workspace/playground.svelte.ts';
import { slowWork } from '../../slow-work.svelte.ts';
import type { Listed, Rows } from './order.ts';

type Filter = Listed['library']['language'] | 'all';

const QUICK_MS = 250;

/** The advice, then the rows: one at a time, so that other calls get through and closing the tab stops them. */
export class MatrixRows {
  /** Until the user chooses, the filter follows the input's language. */
  chosen = $state<Filter>();
  filter = $state<Filter>();
  encodings = $state.raw<Listed[]>([]);
  types = $state.raw<{ name: string; count: number }[]>([]);
  rows = $state.raw<Rows>({});
  advice = $state.raw<Advice | 'working'>();
  readonly #playground: Playground;
  #cancelledFor = $state.raw<PlaygroundDocument>();

  /** Call it while a component is being set up. */
  constructor(playground: Playground) {
    this.#playground = playground;
    $effect(() => {
      const { report, catalog } = playground;
      const { chosen } = this;
      if (!report?.outputs || !catalog || this.isCancelled) return undefined;
      let wanted = true;
      void untrack(async () => {
        const { reported } = playground;
        const work = (): Promise<void> => this.#fill(catalog.encodings, chosen, () => wanted);
        if ((await slowWork.run('Trying each library', work)).cancelled) this.#cancelledFor = reported;
      });
      return () => (wanted = false);
    });
  }

  get isCancelled(): boolean {
    return this.#cancelledFor !== undefined && this.#cancelledFor === this.#playground.reported;
  }

  retry(): void {
    this.#cancelledFor = undefined;
  }

  async #fill(all: Listed[], chosen: Filter | undefined, isWanted: () => boolean): Promise<void> {
    const { codec } = this.#playground;
    const filter = chosen ?? (await codec.query((api) => api.matrixLanguage())) ?? 'all';
    const encodings = all.filter(({ library }) => filter === 'all' || library.language === filter);
    let types: MatrixRows['types'] = [];
    let rows: Rows = {};
    let advice: MatrixRows['advice'] = 'working';
    const show = (): void => {
      if (isWanted()) Object.assign(this, { filter, encodings, types, rows, advice });
    };
    // A quick document is shown all at once, which keeps the table from flickering as one types.
    const timer = setInterval(show, QUICK_MS);
    try {
      types = (await codec.query((api) => api.matrixTypes())) ?? [];
      // It needs only a few of the libraries, so on a large value it is there long before the rows.
      advice = isWanted() ? await codec.query((api) => api.advice()) : undefined;
      for (const { id } of encodings) {
        const row = isWanted() ? await codec.query((api) => api.matrixRow(id)) : undefined;
        if (!row) return;
        rows = { ...rows, [id]: row };
      }
      show();
    } finally {
      clearInterval(timer);
    }
  }
}
