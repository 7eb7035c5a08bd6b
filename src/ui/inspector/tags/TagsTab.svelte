<script lang="ts">
  import Tag from '@lucide/svelte/icons/tag';
  import type { TagRow } from '../../../../worker/inspector/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import Badge from '../../controls/Badge.svelte';
  import EmptyState from '../../controls/EmptyState.svelte';
  import { TONE_ICONS } from '../../controls/tone-icons.ts';
  import PathText from '../../controls/PathText.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';
  import { followSelection } from '../follow-selection.svelte.ts';
  import RowList from '../lists/RowList.svelte';
  import TypedValue from '../TypedValue.svelte';
  import WithDetail from '../WithDetail.svelte';
  import TraceSteps from './TraceSteps.svelte';

  const playground = getPlayground();
  let rows = $state<RowList<TagRow>>();
  let active = $state<number>();
  const chosen = $derived(rows?.rowAt(active));

  followSelection(playground, {
    rowOf: (address) => (api) => api.tagRowOf(address),
    activeAddress: () => chosen?.address,
    // Following a step to its source moves the cursor, which must not close the steps.
    show: (row) => (active = row ?? active),
  });

  function handleMove({ address }: TagRow): void {
    if (address) void playground.select({ in: 'inspector', address });
  }
</script>

{#snippet steps()}{#if chosen}<TraceSteps entry={chosen} />{/if}{/snippet}

<WithDetail label="Steps" detail={chosen?.steps.length ? steps : undefined}>
  <div class="stacks">
    <RowList
      bind:this={rows}
      bind:active
      label="Tags and references"
      columns="minmax(0, 1.6fr) minmax(0, 4.5fr) minmax(0, 3.5fr) minmax(0, 6fr)"
      headings={['Line', 'Written', 'Path', 'Resolves to']}
      fetch={(from, count) => (api) => api.tagRows(from, count)}
      onMove={handleMove}
      onActivate={({ address, location }) =>
        !address && location && playground.editors.input?.reveal(location)}
    >
      {#snippet row({ place, kind, label, path, status, result, inserted, note })}
        <span role="gridcell" class="mono muted truncate" title={place}>{place}</span>
        <div role="gridcell" class="parts hstack" title={label}>
          <span class="muted">{kind}</span> <code class="label truncate"><Verbatim text={label} /></code>
        </div>
        <div role="gridcell">
          {#if path}<PathText {path} />{/if}
        </div>
        <div role="gridcell" class="parts hstack">
          {#if status === 'failed'}
            <Badge tone="danger" icon={TONE_ICONS.danger}>Not resolved</Badge>
          {:else if status === 'kept'}
            <Badge>Not applied</Badge>
          {:else if inserted !== undefined}
            <code class="truncate" title={inserted}><Verbatim text={inserted} /></code>
          {:else if result}
            <TypedValue value={result} />
          {/if}
          {#if note}<span class="muted"><Verbatim text={note} /></span>{/if}
        </div>
      {/snippet}
      {#snippet empty()}
        <EmptyState icon={Tag} title="No tags or references in the input">
          Paste a tagged payload, such as the text in Exact, or a config file to see how each one resolves.
        </EmptyState>
      {/snippet}
    </RowList>
  </div>
</WithDetail>

<style>
  .label {
    color: var(--code-reference);
  }

  .parts {
    flex-wrap: wrap;
    gap: 0.125rem 0.5rem;
    overflow-wrap: anywhere;
  }
</style>
