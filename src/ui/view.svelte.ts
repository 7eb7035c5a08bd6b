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
  readonly #narrow = new MediaQuery('(width < 48rem), (height < 32rem)');
  readonly #twoColumns = new MediaQuery('(width >= 36rem) and (orientation: landscape)');
  readonly #touch = new MediaQuery('(pointer: coarse) and (hover: none)');
  /** The region chosen where the regions are tabs. Until there is one, the most telling output is in front. */
  front = $state<Region>();
  /** Whether the user has opened a folded Exact, which then stays open. */
  hasOpenedExact = $state(false);
  isInspectorMaximised = $state(false);
  /** Whether the worker has been busy for long enough to say so. */
  isSlow = $state(false);

  get isNarrow(): boolean {
    return this.#narrow.current;
  }

  get hasTwoColumns(): boolean {
    return this.#twoColumns.current;
  }

  /** Brings an input into sight. The main one is hidden only by an inspector that takes all the room. */
  showInput(side: Side): void {
    this.isInspectorMaximised = false;
    if (side === 'other') this.front = side;
    else if (this.front === 'inspector' && !this.hasTwoColumns) this.front = undefined;
  }

  get isTouch(): boolean {
    return this.#touch.current;
  }
}

export const view = new View();
