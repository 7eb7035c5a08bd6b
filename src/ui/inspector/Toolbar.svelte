<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `wide` is for controls that need more room than most. */
  const { children, wide = false }: { children: Snippet; wide?: boolean } = $props();
</script>

<div class={['toolbar', { wide }]}>{@render children()}</div>

<style>
  .toolbar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 0.5rem;
    padding: 0.375rem 0.75rem;
    border-bottom: 1px solid var(--border);
  }

  /* Where there is room, a tab's controls share the line of the tabs themselves. */
  @container inspector (width >= 60rem) {
    .toolbar {
      position: absolute;
      top: 0;
      right: 0;
      flex-wrap: nowrap;
      max-width: calc(100% - 30rem);
      height: var(--bar-height);
      padding: 0 0.5rem;
      border: 0;
    }
  }

  @container inspector (width < 70rem) {
    .wide {
      position: static;
      flex-wrap: wrap;
      max-width: none;
      height: auto;
      padding: 0.375rem 0.75rem;
      border-bottom: 1px solid var(--border);
    }
  }
</style>
