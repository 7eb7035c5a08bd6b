<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { Tone } from './types.ts';

  interface Props {
    tone?: Tone;
    icon?: LucideIcon;
    title?: string;
    children: Snippet;
  }

  const { tone = 'neutral', icon: Icon, title, children }: Props = $props();
</script>

<span class="badge" data-tone={tone} {title}>
  {#if Icon}<Icon aria-hidden="true" strokeWidth={2.5} />{/if}
  {@render children()}
</span>

<style>
  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 0.25rem;
    padding: 0 0.5rem;
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone-text);
    font: 600 var(--text-small) / 1.25rem var(--font-ui);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .badge :global(.lucide) {
    width: 1em;
    height: 1em;
  }
</style>
