<script lang="ts">
  import type { Catalog, Pane } from '../../../worker/protocol.ts';
  import LayoutSettings from './LayoutSettings.svelte';
  import LibrarySettings from './LibrarySettings.svelte';

  interface Props {
    pane: Pane;
    encoding: Catalog['encodings'][number] | undefined;
    /** The library, with its version. */
    release: string;
  }

  const { pane, encoding, release }: Props = $props();
</script>

<div class="groups">
  {#if encoding}
    <div class="library" role="group" aria-label={release}>
      <h3>{release}</h3>
      <LibrarySettings {encoding} />
    </div>
  {/if}
  <div class="layout" role="group" aria-label="Laid over the library’s text">
    <h3>Laid over the library’s text</h3>
    <LayoutSettings {pane} />
  </div>
</div>

<style>
  .groups {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 1rem 2rem;
  }

  .library,
  .layout {
    display: grid;
    gap: 0.5rem 1.5rem;
    min-width: 0;
  }

  .library {
    flex: 1 1 20rem;
  }

  .layout {
    flex: 2 1 45rem;
    grid-template-columns: repeat(auto-fit, minmax(min(21.5rem, 100%), 1fr));
  }

  h3 {
    grid-column: 1 / -1;
    padding-bottom: 0.25rem;
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>
