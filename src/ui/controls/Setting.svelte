<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, hint, help, children }: { label: string; hint?: string; help?: string; children: Snippet } =
    $props();
</script>

<div class="setting">
  <div class="words" title={help}>
    <span class="label">{label}</span>
    {#if hint}<span class="hint muted">{hint}</span>{/if}
  </div>
  <div class="controls">{@render children()}</div>
</div>

<style>
  .setting,
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.375rem;
  }

  .words {
    display: grid;
    flex: 1 1 6rem;
    line-height: 1.3;
  }

  .label {
    font-weight: 500;
  }

  .hint {
    font-size: var(--text-small);
  }
</style>
