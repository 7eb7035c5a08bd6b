import { untrack } from 'svelte';
import type { Address } from '../../codec/value/paths.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';
import { sameAddress } from './lists/navigation.ts';
import { askInEffect, type Ask } from '../live-query.svelte.ts';

interface Follower {
  rowOf(address: Address): Ask<number | undefined> | undefined;
  /** The address of the row that is active now. Several rows can have one address, and then it stays. */
  activeAddress(): Address | undefined;
  show(row: number | undefined): void;
}

/** Keeps a list's active row on the selected value. Call it while a component is being set up. */
export function followSelection(playground: Playground, { rowOf, activeAddress, show }: Follower): void {
  $effect(() => {
    const { selection } = playground;
    const ask = selection && rowOf(selection.address);
    if (selection?.from === 'inspector' && sameAddress(untrack(activeAddress), selection.address))
      return undefined;
    return askInEffect(playground, ask, show);
  });
}
