<script lang="ts">
  import { untrack } from 'svelte';
  import type { Address } from '../../../codec/value/paths.ts';
  import { plural } from '../../../codec/value/strings.ts';
  import { getPlayground } from '../../context.ts';
  import Segmented from '../../controls/Segmented.svelte';
  import { slowQuery } from '../../slow-work.svelte.ts';
  import Cancelled from '../Cancelled.svelte';
  import { choices } from '../choices.svelte.ts';
  import RowList from '../lists/RowList.svelte';
  import NoValue from '../NoValue.svelte';
  import Toolbar from '../Toolbar.svelte';
  import Caption from '../value/Caption.svelte';
  import { oddities } from './oddities.svelte.ts';
  import ShapeLine from './ShapeLine.svelte';

  const playground = getPlayground();
  const shape = slowQuery(playground, 'Summing up', () => async (api) => ({ summary: await api.shape() }));
  const summary = $derived(shape.current?.summary);
  let wantsOdd = $state(false);
  const onlyOdd = $derived(wantsOdd && Boolean(summary?.oddPaths));

  $effect(() =>
    oddities.note(
      untrack(() => playground.report),
      summary?.oddPaths ?? 0,
    ),
  );

  const select = (address: Address): Promise<void> => playground.select({ in: 'inspector', address });

  /** Goes to the text of a value, or to the tree when the input does not show it. */
  async function goTo(address: Address): Promise<void> {
    await select(address);
    const location = playground.selection?.input;
    if (location) playground.editors.input?.reveal(location);
    else choices.tab = 'Value';
  }
</script>

{#if shape.isCancelled}
  <Cancelled onRetry={shape.retry} />
{:else if summary}
  <Toolbar>
    {#if summary.oddPaths > 0}
      <Segmented
        small
        label="Paths to show"
        value={onlyOdd}
        options={[
          { value: false, label: plural(summary.paths, 'path') },
          { value: true, label: plural(summary.oddPaths, 'stands out', 'stand out') },
        ]}
        onChange={(odd) => (wantsOdd = odd)}
      />
    {:else}
      <span class="note muted">{plural(summary.paths, 'path')}. Nothing stands out.</span>
    {/if}
  </Toolbar>
  {#if summary.leftOut > 0}
    <Caption>
      There are too many paths to list: {plural(summary.leftOut, 'value')} and all inside are left out.
    </Caption>
  {/if}
  <div class="stacks">
    <RowList
      label="Shape"
      columns="minmax(0, 2.6fr) minmax(0, 2.6fr) 8rem minmax(0, 6fr) minmax(0, 3fr)"
      headings={['Path', 'Types', 'Present', 'Values', 'Stands out']}
      fetch={(from, count) => {
        const odd = onlyOdd;
        return (api) => api.shapeRows(odd, from, count);
      }}
      onMove={(row) => select(row.oddities.at(0)?.address ?? row.address)}
    >
      {#snippet row(item)}<ShapeLine row={item} onGo={goTo} />{/snippet}
    </RowList>
  </div>
{:else if shape.current}
  <NoValue />
{/if}

<style>
  .note {
    padding: 0 0.5rem;
    font-size: var(--text-small);
  }
</style>
