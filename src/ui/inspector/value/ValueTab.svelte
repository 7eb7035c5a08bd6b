<script lang="ts">
  import type { Address } from '../../../codec/value/paths.ts';
  import { getPlayground } from '../../context.ts';
  import RecordTable from './RecordTable.svelte';
  import ValueTree from './ValueTree.svelte';

  const playground = getPlayground();
  /** The list that is open as a table. It belongs to one document. */
  let table = $state.raw<{ address: Address; generation: number }>();
</script>

{#if table?.generation === playground.generation}
  <RecordTable address={table.address} onClose={() => (table = undefined)} />
{:else}
  <ValueTree onOpenTable={(address) => (table = { address, generation: playground.generation })} />
{/if}
