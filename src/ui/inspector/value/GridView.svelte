<script lang="ts">
  import type { GridDetail } from '../../../../worker/inspector/protocol.ts';
  import type { Address } from '../../../codec/value/paths.ts';
  import Segmented from '../../controls/Segmented.svelte';
  import RowList from '../lists/RowList.svelte';
  import Caption from './Caption.svelte';
  import { paintHeat, RAMP_GRADIENT } from './heat.ts';

  const { address, grid }: { address: Address; grid: GridDetail } = $props();

  const LOOKS = [
    { value: false, label: 'Table' },
    { value: true, label: 'Heat map' },
  ];

  let wantsHeat = $state(false);
  const range = $derived(wantsHeat ? grid.range : undefined);
  const columnNames = $derived(
    grid.shape.length > 1
      ? Array.from({ length: grid.tableColumns }, (_, column) => String(column))
      : ['Value'],
  );
</script>

<Caption>
  {grid.dtype} · shape ({grid.shape.join(', ')}{grid.shape.length === 1 ? ',' : ''})
  {#if !range && grid.tableColumns < grid.columns}· first {grid.tableColumns} columns{/if}
  {#snippet controls()}
    {#if grid.range}<Segmented
        small
        label="Show the array as"
        value={wantsHeat}
        options={LOOKS}
        onChange={(heat) => (wantsHeat = heat)}
      />{/if}
  {/snippet}
</Caption>
{#if range}
  <div class="map" role="img" aria-label="Heat map, from {range.min} to {range.max}">
    <canvas {@attach (canvas) => paintHeat(canvas, grid.heat)}></canvas>
    <div class="legend muted hstack">
      <code>{range.min}</code><span style:background={RAMP_GRADIENT}></span><code>{range.max}</code>
    </div>
  </div>
{:else}
  <div class="table" style:--row-width="{4.5 + columnNames.length * 5.25}rem">
    <RowList
      label="Cells"
      columns="3.5rem repeat({columnNames.length}, minmax(5rem, 1fr))"
      headings={['Index', ...columnNames]}
      fetch={(from, count) => {
        const at = address;
        return (api) => api.gridRows(at, from, count);
      }}
    >
      {#snippet row({ label, cells })}
        <span role="rowheader" class="mono muted truncate">{label}</span>
        {#each cells as { text, level }, column (column)}
          <span
            role="gridcell"
            class="mono cell truncate"
            title={text}
            style:--level={Number.isNaN(level) ? 0 : level}
          >
            {text}
          </span>
        {/each}
      {/snippet}
    </RowList>
  </div>
{/if}

<style>
  .table {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .table :global(.row-list .rows > *) {
    min-width: var(--row-width);
  }

  .table :global(.row-list .row) {
    gap: 0.25rem;
    min-height: 1.625rem;
    padding: 0 0.5rem;
    text-align: right;
  }

  .table :global([role='columnheader']),
  .mono,
  code {
    padding: 0 0.375rem;
  }

  .cell {
    border-radius: 0.25rem;
    background: color-mix(in srgb, var(--accent) calc(var(--level) * 32%), transparent);
  }

  .map {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 0.375rem;
    min-height: 0;
    padding: 0.625rem 1rem 0.5rem;
  }

  canvas {
    width: 100%;
    height: 100%;
    border-radius: 0.25rem;
    image-rendering: pixelated;
  }

  .legend {
    justify-content: center;
    font-size: var(--text-small);
  }

  .legend span {
    width: 8rem;
    height: 0.5rem;
    border-radius: 0.25rem;
  }
</style>
