<script lang="ts">
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import { Tabs } from 'bits-ui';
  import type { TabName } from '../../workspace/links/focus.ts';
  import { getPlayground } from '../context.ts';
  import Badge from '../controls/Badge.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { view } from '../view.svelte.ts';
  import DiffTab from './diff/DiffTab.svelte';
  import ProblemsTab from './problems/ProblemsTab.svelte';
  import { basisLabel, tabsFor } from './tabs.ts';
  import { choices } from './choices.svelte.ts';

  const LAZY_TABS = {
    Value: () => import('./value/ValueTab.svelte'),
    Shape: () => import('./shape/ShapeTab.svelte'),
    Tags: () => import('./tags/TagsTab.svelte'),
    Matrix: () => import('./matrix/MatrixTab.svelte'),
    Code: () => import('./code/CodeTab.svelte'),
  };

  const playground = getPlayground();
  const tabs = $derived(tabsFor(playground.document.mode, playground.report, choices.diffPane));
  const shown = $derived(tabs.find(({ name }) => name === choices.tab)?.name ?? playground.start.tab);
  // Loaded per choice of tab, not per report, since a new promise would mount the tab afresh.
  const loading = $derived(shown === 'Diff' || shown === 'Problems' ? undefined : LAZY_TABS[shown]());
  const basis = $derived(basisLabel(shown, playground.report));
  const hasStopped = $derived(['cancelled', 'failed'].includes(playground.activity.state));
</script>

<section class="card inspector" aria-label="Inspector">
  <Tabs.Root class="inspector-tabs" bind:value={() => shown, (name) => (choices.tab = name as TabName)}>
    <Tabs.List class="tab-list" aria-label="Inspector">
      {#each tabs as { name, count, tone } (name)}
        <!-- A click on the tab that is already shown is a choice too. -->
        <Tabs.Trigger class="tab" value={name} onclick={() => (choices.tab = name)}>
          {name}
          {#if count}<Badge {tone}>{count.toLocaleString('en')}</Badge>{/if}
        </Tabs.Trigger>
      {/each}
    </Tabs.List>
    {#if !view.isNarrow}
      <span class="maximise">
        <IconButton
          small
          variant="ghost"
          icon={view.isInspectorMaximised ? Minimize2 : Maximize2}
          label={view.isInspectorMaximised ? 'Restore the panes' : 'Maximise the inspector'}
          onclick={() => (view.isInspectorMaximised = !view.isInspectorMaximised)}
        />
      </span>
    {/if}
    {#each tabs as { name } (name)}
      <Tabs.Content class="tab-panel" value={name} tabindex={-1}>
        {#if name === shown && hasStopped}
          <EmptyState icon={CirclePause} title="Not read yet">
            The work stopped before the input was read.
          </EmptyState>
        {:else if name === shown}
          {#if basis}<p class="basis" data-tone="warning">{basis}</p>{/if}
          {#if name === 'Diff'}
            <DiffTab />
          {:else if name === 'Problems'}
            <ProblemsTab />
          {:else if loading}
            {#await loading then { default: Tab }}<Tab />{:catch}
              <p class="basis" data-tone="danger">
                This tab did not load. Check the connection, then reload the page.
              </p>
            {/await}
          {/if}
        {/if}
      </Tabs.Content>
    {/each}
  </Tabs.Root>
</section>

<style>
  .inspector {
    position: relative;
    container: inspector / inline-size;
  }

  .inspector :global(.inspector-tabs),
  .inspector :global(.tab-panel:not([hidden])) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }

  .inspector :global(.tab-list) {
    display: flex;
    flex: none;
    height: var(--bar-height);
    padding: 0 0.5rem;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--border);
    scrollbar-width: none;
  }

  .inspector :global(.tab) {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.375rem;
    padding: 0 0.6875rem;
    outline-offset: -4px;
    color: var(--text-muted);
    font-weight: 500;
  }

  .inspector :global(.tab:hover),
  .inspector :global(.tab[data-state='active']) {
    color: var(--text);
  }

  .inspector :global(.tab[data-state='active']) {
    box-shadow: inset 0 -2px var(--accent-text);
  }

  .inspector:has(.maximise) {
    --maximise-width: calc(var(--control-height-small) + 0.375rem);
  }

  .maximise {
    display: flex;
    position: absolute;
    top: 0;
    right: 0.375rem;
    align-items: center;
    height: var(--bar-height);
  }

  .basis {
    flex: none;
    padding: 0.1875rem 1rem;
    background: var(--tone-soft);
    color: var(--tone-text);
    font-size: var(--text-small);
    font-weight: 500;
  }

  @container inspector (width < 30rem) {
    .inspector :global(.tab-list) {
      justify-content: space-between;
      padding: 0 0.25rem;
    }

    .inspector :global(.tab) {
      gap: 0.1875rem;
      padding: 0 0.3125rem;
    }

    .inspector :global(.tab .badge) {
      padding: 0 0.3125rem;
    }
  }
</style>
