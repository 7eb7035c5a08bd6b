<script lang="ts">
  import type { ChangeList, ChangeRow, ValueSummary } from '../../../../worker/inspector/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import type { Tone } from '../../controls/types.ts';
  import PathText from '../../controls/PathText.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';
  import { followSelection } from '../follow-selection.svelte.ts';
  import RowList from '../lists/RowList.svelte';
  import TypedValue from '../TypedValue.svelte';
  import NoChanges from './NoChanges.svelte';

  const { list }: { list: ChangeList } = $props();

  const playground = getPlayground();
  const comparing = $derived(list === 'comparison');
  let rows = $state<RowList<ChangeRow>>();
  let active = $state<number>();

  followSelection(playground, {
    rowOf: (address) => (api) => api.changeRowOf(list, address),
    activeAddress: () => rows?.rowAt(active)?.address,
    show: (row) => (active = row),
  });
</script>

{#snippet side(value: ValueSummary | undefined, tone: Tone)}
  <div role="gridcell">
    {#if value}<TypedValue {value} {tone} />{:else}<span class="muted">nothing</span>{/if}
  </div>
{/snippet}

<div class="stacks">
  <RowList
    bind:this={rows}
    bind:active
    label="Changes"
    columns="minmax(0, 3fr) minmax(0, 5fr) minmax(0, 5fr) minmax(0, 7fr)"
    headings={['Path', ...(comparing ? ['Input', 'Other'] : ['You wrote', 'Comes back as']), 'What changed']}
    fetch={(from, count) => (api) => api.changeRows(list, from, count)}
    onMove={({ address }) => playground.select({ in: 'inspector', address })}
    onActivate={({ otherLocation }) => otherLocation && playground.editors.other?.reveal(otherLocation)}
  >
    {#snippet row({ path, before, after, message })}
      <div role="gridcell"><PathText {path} /></div>
      {@render side(before, 'accent')}
      {@render side(after, 'warning')}
      <div role="gridcell" class="message"><Verbatim text={message} /></div>
    {/snippet}
    {#snippet empty()}<NoChanges {list} />{/snippet}
  </RowList>
</div>

<style>
  .message {
    overflow-wrap: anywhere;
  }
</style>
