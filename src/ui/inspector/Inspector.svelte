<script lang="ts">
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Minimize2 from '@lucide/svelte/icons/minimize-2';
  import type { TabName } from '../../workspace/links/focus.ts';
  import { getPlayground } from '../context.ts';
  import { TabSet } from '../controls/tab-set.ts';
  import Badge from '../controls/Badge.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Late from '../controls/Late.svelte';
  import { view } from '../view.svelte.ts';
  import { oddities } from './shape/oddities.svelte.ts';
  import { TAB_MODULES } from './tab-modules.ts';
  import { basisLabel, tabsFor } from './tabs.ts';
  import { choices } from './choices.svelte.ts';

  const playground = getPlayground();
  const tabs = $derived(
    tabsFor(playground.document.mode, playground.report, choices.diffPane, oddities.in(playground.report)),
  );
  const shown = $derived(tabs.find(({ name }) => name === choices.tab)?.name ?? playground.start.tab);
  const basis = $derived(basisLabel(shown, playground.report));
  const hasStopped = $derived(['cancelled', 'failed'].includes(playground.activity.state));
  const isReading = $derived(!playground.report && playground.outlook.early !== undefined);
  const id = $props.id();
  const tabSet = new TabSet<TabName>(
    id,
    () => shown,
    (name) => (choices.tab = name),
  );
</script>

<section class="card inspector" aria-label="Inspector">
  <div class="inspector-tabs">
    <div class="tab-list" role="tablist" aria-label="Inspector">
      {#each tabs as { name, count, tone } (name)}
        <button class="tab" {...tabSet.tab(name)}>
          {name}
          {#if count}<Badge {tone}>{count.toLocaleString('en')}</Badge>{/if}
        </button>
      {/each}
    </div>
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
      <div class="tab-panel" {...tabSet.panel(name)}>
        {#if name === shown && hasStopped}
          <EmptyState icon={CirclePause} title="Not read yet">
            The work stopped before the input was read.
          </EmptyState>
        {:else if name === shown && isReading}
          <EmptyState icon={CircleDashed} title="Reading">This needs all of the input.</EmptyState>
        {:else if name === shown}
          {#if basis}<p class="basis" data-tone="warning">{basis}</p>{/if}
          <Late module={TAB_MODULES[name]} what="This tab" />
        {/if}
      </div>
    {/each}
  </div>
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
  .inspector :global(.tab[aria-selected='true']) {
    color: var(--text);
  }

  .inspector :global(.tab[aria-selected='true']) {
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
