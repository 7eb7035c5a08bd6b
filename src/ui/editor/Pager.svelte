<script lang="ts">
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import IconButton from '../controls/IconButton.svelte';
  import { endOf, isPartial, type Paging } from './paging.svelte.ts';
  import { windowLabel } from './window-label.ts';

  const { paging, note }: { paging: Paging; note: string } = $props();
  const window = $derived(paging.window);
</script>

{#if window && isPartial(window)}
  {@const atStart = window.start === 0}
  {@const atEnd = endOf(window) === window.totalLength}
  <div class="pager" role="group" aria-label="Window">
    <p>
      <strong>{windowLabel(window)}</strong>
      <span class="muted">{note}</span>
    </p>
    <IconButton
      icon={ChevronFirst}
      label="First part"
      variant="ghost"
      small
      disabled={atStart}
      onclick={() => paging.turnTo(0)}
    />
    <IconButton
      icon={ChevronLeft}
      label="Previous part"
      variant="ghost"
      small
      disabled={atStart}
      onclick={() => paging.previous()}
    />
    <IconButton
      icon={ChevronRight}
      label="Next part"
      variant="ghost"
      small
      disabled={atEnd}
      onclick={() => paging.next()}
    />
    <IconButton
      icon={ChevronLast}
      label="Last part"
      variant="ghost"
      small
      disabled={atEnd}
      onclick={() => paging.last()}
    />
  </div>
{/if}

<style>
  .pager {
    display: flex;
    flex: none;
    align-items: center;
    padding: 0.25rem 0.375rem 0.25rem 0.75rem;
    border-top: 1px solid var(--border);
    background: var(--surface-hover);
    font-size: var(--text-small);
  }

  p {
    display: grid;
    flex: 1;
    font-variant-numeric: tabular-nums;
  }

  strong {
    font-weight: 500;
  }
</style>
