<script lang="ts">
  import type { ShapeRow } from '../../../../worker/inspector/protocol.ts';
  import type { Address } from '../../../codec/value/paths.ts';
  import Badge from '../../controls/Badge.svelte';
  import PathText from '../../controls/PathText.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';

  const { row, onGo }: { row: ShapeRow; onGo(address: Address): void } = $props();

  const figure = (count: number): string => count.toLocaleString('en');
</script>

<div role="gridcell"><PathText path={row.path} /></div>
<div role="gridcell" class="wraps">
  {#each row.types as { name, count, odd }, position (position)}
    <Badge tone={odd ? 'warning' : 'neutral'}>
      {row.types.length > 1 ? `${name} ${figure(count)}` : name}
    </Badge>
  {/each}
</div>
<div role="gridcell" class="present hstack muted">
  {#if row.present}
    {@const { count, of } = row.present}
    <span class="bar" style:--share="{(count / of) * 100}%"></span>
    <span title="In {figure(count)} of {figure(of)}">{count === of ? 'all' : figure(count)}</span>
  {:else if row.address.length > 0}
    {figure(row.types.reduce((sum, { count }) => sum + count, 0))} in all
  {/if}
</div>
<div role="gridcell" class="wraps values">
  {#each row.values as values, position (position)}
    {#if 'range' in values}
      <span class="muted">{values.range}</span>
    {:else}
      {#each values.commonest as { text, count }, rank (rank)}
        <span>
          <code><Verbatim text={text || '""'} /></code>
          {#if count > 1}<span class="muted">×{figure(count)}</span>{/if}
        </span>
      {/each}
      {#if values.others > 0}<span class="muted">and {figure(values.others)} more</span>{/if}
    {/if}
  {/each}
</div>
<div role="gridcell" class="oddities">
  {#each row.oddities as { lead, path, count, address }, position (position)}
    <button type="button" onclick={() => onGo(address)}>
      {lead}
      <Verbatim text={path} />{count > 1 ? ` and ${figure(count - 1)} more` : ''}
    </button>
  {/each}
</div>

<style>
  .wraps {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 0.25rem;
  }

  .values {
    column-gap: 0.75rem;
    overflow-wrap: anywhere;
  }

  .present {
    gap: 0.5rem;
  }

  .bar {
    flex: none;
    width: 3.5rem;
    height: 0.375rem;
    border-radius: 0.25rem;
    background: linear-gradient(to right, var(--accent-text) var(--share), var(--border) 0);
    opacity: 0.6;
  }

  button {
    display: block;
    min-height: 1.5rem;
    color: var(--accent-text);
    font-weight: 500;
    text-align: left;
    overflow-wrap: anywhere;
  }

  button:hover {
    text-decoration: underline;
  }
</style>
