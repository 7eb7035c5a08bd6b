<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import OpenFileButton from '../input/OpenFileButton.svelte';
  import OutputOptions from '../output/OutputOptions.svelte';
  import { view } from '../view.svelte.ts';
  import ExamplesButton from '../workspace/ExamplesButton.svelte';
  import ShareButton from '../workspace/ShareButton.svelte';
  import WorkspaceMenu from '../workspace/WorkspaceMenu.svelte';
  import ModeSwitch from './ModeSwitch.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import ThemeMenu from './ThemeMenu.svelte';
</script>

<header>
  <div class="bar">
    <h1><ArrowRightLeft aria-hidden="true" color="var(--accent-text)" strokeWidth={2.5} />Roundtrip</h1>
    <p class="tagline muted">See what survives JSON</p>
    {#if !view.isNarrow}<span class="full-page"><ModeSwitch /></span>{/if}
    <div class="actions">
      <ExamplesButton />
      <span class="full-page"><OpenFileButton /></span>
      <OutputOptions />
      <ShareButton />
      <WorkspaceMenu />
      <span class="full-page"><Shortcuts /><ThemeMenu /></span>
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

  .full-page {
    display: contents;
  }

  :global([data-embed]) :is(.full-page, .tagline) {
    display: none;
  }

  :global([data-embed]) .bar {
    padding: 0.25rem 0.75rem;
  }

  @container header (width < 68rem) {
    .tagline {
      display: none;
    }

    h1 {
      margin-right: 0.5rem;
    }
  }

  @container header (width < 30rem) {
    .bar,
    .actions {
      gap: 0.25rem;
    }

    .bar {
      padding: 0.375rem 0.375rem 0.375rem 0.75rem;
    }

    h1 {
      margin: 0;
    }
  }
</style>
