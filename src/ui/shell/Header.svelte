<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import { getPlayground } from '../context.ts';
  import Segmented from '../controls/Segmented.svelte';
  import ExamplesButton from '../workspace/ExamplesButton.svelte';
  import ShareButton from '../workspace/ShareButton.svelte';
  import WorkspaceMenu from '../workspace/WorkspaceMenu.svelte';
  import ThemeMenu from './ThemeMenu.svelte';

  const playground = getPlayground();
</script>

<header>
  <div class="bar">
    <h1><ArrowRightLeft aria-hidden="true" color="var(--accent-text)" strokeWidth={2.5} />Roundtrip</h1>
    <p class="tagline muted">See what survives JSON</p>
    <Segmented
      label="Mode"
      value={playground.document.mode}
      options={[
        { value: 'encode', label: 'Encode', detail: 'Write one input in two encodings' },
        { value: 'compare', label: 'Compare', detail: 'Find what differs between two inputs' },
      ]}
      onChange={(mode) => playground.update({ mode })}
    />
    <div class="actions">
      <ExamplesButton />
      <ShareButton />
      <WorkspaceMenu />
      <ThemeMenu />
    </div>
  </div>
</header>

<style>
  header {
    container: header / inline-size;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  .bar,
  .actions,
  h1 {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  .bar {
    flex-wrap: wrap;
    padding: 0.625rem 1rem;
  }

  h1 {
    gap: 0.375rem;
    font-size: var(--text-large);
    font-weight: 700;
    letter-spacing: -0.015em;
  }

  .tagline {
    margin: 0.125rem 1rem 0 0.125rem;
  }

  .actions {
    margin-left: auto;
  }
</style>
