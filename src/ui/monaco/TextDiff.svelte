<script lang="ts">
  import { monacoLoader } from './loader.svelte.ts';

  const props: Record<'original' | 'modified' | 'originalLabel' | 'modifiedLabel', string> = $props();
</script>

<div class="diff">
  <div class="labels muted">
    <span class="truncate">− {props.originalLabel}</span>
    <span class="truncate">+ {props.modifiedLabel}</span>
  </div>
  {#if monacoLoader.loaded}
    <monacoLoader.loaded.MonacoDiff {...props} />
  {:else}
    <p class="muted">
      {monacoLoader.failed
        ? 'The editor did not load, so there is no text diff. Reload the page.'
        : 'Loading the editor…'}
    </p>
  {/if}
</div>

<style>
  .diff {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    min-height: 0;
  }

  .labels {
    display: grid;
    grid-template-columns: 1fr 1fr;
    border-bottom: 1px solid var(--border);
    font-size: var(--text-small);
    font-weight: 500;
  }

  span,
  p {
    padding: 0.3125rem 1rem;
  }
</style>
