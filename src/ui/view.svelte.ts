import { MediaQuery } from 'svelte/reactivity';
import type { Pane, Side } from '../../worker/protocol.ts';

export type Region = Side | Pane | 'inspector';

export const REGION_NAMES: Record<Region, string> = {
  input: 'Input',
  other: 'Other',
  exact: 'Exact',
  compat: 'Compat',
  inspector: 'Inspector',
};

/** How the page is being looked at. None of it belongs to the document. */
class View {
  readonly #narrow = new MediaQuery('width < 48rem');
  readonly #touch = new MediaQuery('(pointer: coarse) and (hover: none)');
  /** The region in front, where the regions are tabs. */
  front = $state<Region>('input');
  /** Whether the user has opened a folded Exact, which then stays open. */
  hasOpenedExact = $state(false);
  isInspectorMaximised = $state(false);
  /** Whether the worker has been busy for long enough to say so. */
  isSlow = $state(false);

  get isNarrow(): boolean {
    return this.#narrow.current;
  }

  get isTouch(): boolean {
    return this.#touch.current;
  }
}

export const view = new View();
