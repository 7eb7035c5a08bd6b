<script lang="ts">
  import { PaneResizer } from 'paneforge';

  const { label }: { label: string } = $props();
</script>

<PaneResizer class="resizer" aria-label={label} />

<style>
  :global(.resizer) {
    display: grid;
    flex: 0 0 var(--gap);
    place-items: center;
    outline: none;
  }

  :global(.resizer::after) {
    width: 2px;
    height: calc(100% - 1rem);
    border-radius: 2px;
    content: '';
  }

  :global(.resizer[data-direction='vertical']::after) {
    width: calc(100% - 1rem);
    height: 2px;
  }

  :global(.resizer:is(:hover, :focus-visible, [data-active='pointer'])::after) {
    background: var(--accent-text);
  }
</style>
