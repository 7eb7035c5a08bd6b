<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children, controls }: { children: Snippet; controls?: Snippet } = $props();
</script>

<div class="caption hstack">
  <span class="muted">{@render children()}</span>
  {@render controls?.()}
</div>

<style>
  .caption {
    flex: none;
    justify-content: space-between;
    gap: 0.5rem;
    min-height: 1.9375rem;
    padding: 0.1875rem 0.5rem 0.1875rem 1rem;
    border-bottom: 1px solid var(--border);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
