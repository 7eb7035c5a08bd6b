<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `size` is how much room the controls need. */
  const { children, size = 'medium' }: { children: Snippet; size?: 'small' | 'medium' | 'large' } = $props();
</script>

<div class={['toolbar', size]}>{@render children()}</div>

<style>
  .toolbar {
    top: 0;
    right: var(--maximise-width, 0);
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 0.5rem;
    min-height: var(--bar-height);
    padding: 0.25rem 0.5rem;
    border-bottom: 1px solid var(--border);
  }

  /* Where there is room, a tab's controls share the line of the tabs themselves. */
  @container inspector (width >= 44rem) {
    .small {
      position: absolute;
    }
  }

  @container inspector (width >= 60rem) {
    .medium {
      position: absolute;
      flex-wrap: nowrap;
      max-width: calc(100% - 32rem);
    }
  }

  @container inspector (width >= 70rem) {
    .large {
      position: absolute;
      flex-wrap: nowrap;
      max-width: calc(100% - 32rem);
    }
  }
</style>
