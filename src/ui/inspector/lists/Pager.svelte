<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import IconButton from '../../controls/IconButton.svelte';

  interface Props {
    start: number;
    size: number;
    total: number;
    onChange(part: number): void;
  }

  const { start, size, total, onChange }: Props = $props();
  const end = $derived(Math.min(start + size, total));
</script>

<div class="pager muted hstack">
  Rows {(start + 1).toLocaleString('en')} to {end.toLocaleString('en')} of {total.toLocaleString('en')}
  <IconButton
    icon={ChevronLeft}
    label="Earlier rows"
    small
    variant="ghost"
    disabled={start === 0}
    onclick={() => onChange(start / size - 1)}
  />
  <IconButton
    icon={ChevronRight}
    label="Later rows"
    small
    variant="ghost"
    disabled={end === total}
    onclick={() => onChange(start / size + 1)}
  />
</div>

<style>
  .pager {
    justify-content: flex-end;
    gap: 0.25rem;
    padding: 0.125rem 0.5rem;
    border-top: 1px solid var(--border);
    font-size: var(--text-small);
  }
</style>
