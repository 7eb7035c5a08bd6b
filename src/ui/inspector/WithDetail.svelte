<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children, label, detail }: { children: Snippet; label: string; detail?: Snippet } = $props();
</script>

<div class="split">
  {@render children()}
  {#if detail}<div class="detail" role="group" aria-label={label}>{@render detail()}</div>{/if}
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .detail {
    container: detail / inline-size;
    display: flex;
    flex: 0 0 min(44%, 42rem);
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-left: 1px solid var(--border);
  }

  @container inspector (width < 48rem) {
    .split {
      flex-direction: column;
    }

    .detail {
      flex-basis: 48%;
      border-top: 1px solid var(--border-strong);
      border-left: 0;
    }
  }
</style>
