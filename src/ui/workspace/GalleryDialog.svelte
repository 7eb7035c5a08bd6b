<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { searchGallery } from '../../workspace/examples/gallery.ts';
  import { getWorkspace } from '../context.ts';
  import Dialog from '../controls/Dialog.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import ExampleCard from './ExampleCard.svelte';

  let { open = $bindable() }: { open: boolean } = $props();

  const workspace = getWorkspace();
  let query = $state('');
  const groups = $derived(searchGallery(query));
  const found = $derived(groups.flatMap(({ examples }) => examples));

  function choose(id: string): void {
    open = false;
    query = '';
    void workspace.openExample(id);
  }

  function handleKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || found.length === 0) return;
    // Or the same key press would reach the button that gets the focus back, and open the gallery again.
    event.preventDefault();
    choose(found[0].id);
  }
</script>

<Dialog bind:open title="Examples" description="Your own text stays in Recent drafts." width="62rem">
  <div class="search hstack">
    <input
      class="field"
      type="search"
      aria-label="Search examples"
      placeholder="Type, library or syntax"
      bind:value={query}
      onkeydown={handleKeydown}
    />
    <span class="muted" role="status">{found.length} {found.length === 1 ? 'example' : 'examples'}</span>
  </div>
  {#each groups as { heading, examples } (heading)}
    <h3>{heading}</h3>
    <ul>
      {#each examples as example (example.id)}
        <ExampleCard
          {example}
          current={example.id === workspace.example?.id}
          onChoose={() => choose(example.id)}
        />
      {/each}
    </ul>
  {:else}
    <div>
      <EmptyState icon={SearchX} title="No example matches">
        Try a type such as “Decimal”, a library such as “numpy”, or a syntax such as “JSON5”.
      </EmptyState>
    </div>
  {/each}
</Dialog>

<style>
  .search {
    position: sticky;
    z-index: 1;
    top: -0.25rem;
    gap: 0.75rem;
    margin: -0.25rem -0.25rem 0;
    padding: 0.25rem 0.25rem 0.5rem;
    background: var(--surface-raised);
    font-variant-numeric: tabular-nums;
  }

  input {
    flex: 1;
  }

  h3 {
    margin: 0.5rem 0;
    font-size: var(--text-normal);
    font-weight: 600;
  }

  ul + h3 {
    margin-top: 1.25rem;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
    gap: 0.5rem;
  }
</style>
