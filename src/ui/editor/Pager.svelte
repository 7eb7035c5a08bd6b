<script lang="ts">
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import IconButton from '../controls/IconButton.svelte';
  import { endOf, isPartial, type Paging } from './paging.svelte.ts';
  import { windowLabel } from './window-label.ts';

  interface Props {
    paging: Paging;
    note: string;
    /** Whether the pane shows only the start of a text that is still on its way. */
    isEarly: boolean;
  }

  const { paging, note, isEarly }: Props = $props();
  const window = $derived(paging.window);
  const TURNS = [
    { icon: ChevronFirst, label: 'First part', isForward: false, turn: () => paging.turnTo(0) },
    { icon: ChevronLeft, label: 'Previous part', isForward: false, turn: () => paging.previous() },
    { icon: ChevronRight, label: 'Next part', isForward: true, turn: () => paging.next() },
    { icon: ChevronLast, label: 'Last part', isForward: true, turn: () => paging.last() },
  ];
</script>

{#if isEarly}
  <div class="pager hstack">
    <p>
      <strong>Only the start</strong>
      <span class="muted">The rest is not ready yet</span>
    </p>
  </div>
{:else if window && isPartial(window)}
  <div class="pager hstack" role="group" aria-label="Window">
    <p>
      <strong>{windowLabel(window)}</strong>
      <span class="muted">{note}</span>
    </p>
    {#each TURNS as { icon, label, isForward, turn } (label)}
      {@const disabled = isForward ? endOf(window) === window.totalLength : window.start === 0}
      <IconButton {icon} {label} variant="ghost" small {disabled} onclick={turn} />
    {/each}
  </div>
{/if}

<style>
  .pager {
    flex: none;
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
