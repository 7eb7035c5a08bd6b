<script lang="ts">
  import { Pane, PaneGroup } from 'paneforge';
  import { tick, untrack } from 'svelte';
  import type { Side } from '../../../worker/protocol.ts';
  import { hasChosenForExact } from '../../workspace/start.ts';
  import { getPlayground, getWorkspace } from '../context.ts';
  import Inspector from '../inspector/Inspector.svelte';
  import OutputPane from '../output/OutputPane.svelte';
  import { afterPaints } from '../paints.ts';
  import { REGION_NAMES, view } from '../view.svelte.ts';
  import FoldedExact from './FoldedExact.svelte';
  import InputSlot from './InputSlot.svelte';
  import Resizer from './Resizer.svelte';
  import { splitStorage } from './split-storage.ts';

  const { inputs }: { inputs: Partial<Record<Side, HTMLElement>> } = $props();
  const playground = getPlayground();
  const workspace = getWorkspace();
  const canFold = $derived(playground.start.foldsExact && !hasChosenForExact(playground.document));
  const wantsFold = $derived(canFold && !view.hasOpenedExact);
  let isFolded = $state(false);
  let split = $state<HTMLElement>();

  $effect.pre(() => {
    // Folding lays the other editors out again, so it waits until they have drawn the start of a large text.
    if (wantsFold && untrack(() => split && playground.outlook.early))
      return afterPaints(2, () => (isFolded = true));
    isFolded = wantsFold;
    return undefined;
  });

  /** An embed neither takes nor changes the sizes of the full page. */
  const savedAs = (autoSaveId: string): { autoSaveId: string; storage: typeof splitStorage } | undefined =>
    workspace.view.embed ? undefined : { autoSaveId, storage: splitStorage };

  async function setOpen(isOpen: boolean): Promise<void> {
    view.hasOpenedExact = isOpen;
    await tick();
    split?.querySelector<HTMLElement>(`[aria-label="${REGION_NAMES.exact}"] button`)?.focus();
  }
</script>

<div bind:this={split} class={['split', { maximised: view.isInspectorMaximised }]}>
  <PaneGroup direction="vertical" keyboardResizeBy={5} {...savedAs('roundtrip.rows')}>
    <Pane class="panes" defaultSize={62} minSize={20}>
      <PaneGroup direction="horizontal" keyboardResizeBy={5} {...savedAs('roundtrip.columns')}>
        <Pane order={1} minSize={18}><InputSlot pane={inputs.input} /></Pane>
        <Resizer label="Resize Input" />
        {#if playground.document.mode === 'compare'}
          <Pane order={2} minSize={18}><InputSlot pane={inputs.other} /></Pane>
        {:else}
          {#if !isFolded}
            <Pane order={2} minSize={18}>
              <OutputPane
                pane="exact"
                isFolding={wantsFold}
                onFold={canFold ? () => setOpen(false) : undefined}
              />
            </Pane>
            <Resizer label="Resize Compat" />
          {/if}
          <Pane order={3} minSize={18}>
            <div class="last">
              {#if isFolded}<FoldedExact onOpen={() => setOpen(true)} />{/if}
              <OutputPane pane="compat" />
            </div>
          </Pane>
        {/if}
      </PaneGroup>
    </Pane>
    <Resizer label="Resize the inspector" />
    <Pane defaultSize={38} minSize={6}><Inspector /></Pane>
  </PaneGroup>
</div>

<style>
  .split,
  .last {
    height: 100%;
  }

  .last {
    display: flex;
    gap: var(--gap);
  }

  .last > :global(:last-child) {
    flex: 1;
  }

  /* Hidden and not removed, so that the editors keep their place. */
  .maximised :global(:is(.panes, .resizer)) {
    display: none;
  }
</style>
