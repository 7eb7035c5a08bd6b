<script lang="ts">
  import type { Side } from '../../../worker/protocol.ts';
  import { getPlayground } from '../context.ts';
  import { TabSet } from '../controls/tab-set.ts';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import Inspector from '../inspector/Inspector.svelte';
  import OutputPane from '../output/OutputPane.svelte';
  import { verdictLook } from '../output/verdict.ts';
  import { REGION_NAMES, view, type Region } from '../view.svelte.ts';
  import { inputError } from './input-error.ts';
  import InputError from './InputError.svelte';
  import InputSlot from './InputSlot.svelte';
  import ModeSwitch from './ModeSwitch.svelte';

  const { inputs }: { inputs: Partial<Record<Side, HTMLElement>> } = $props();
  const playground = getPlayground();
  const regions: Region[] = $derived(
    playground.document.mode === 'compare'
      ? ['input', 'other', 'inspector']
      : ['input', 'exact', 'compat', 'inspector'],
  );
  const front = $derived(
    [view.front, playground.start.pane].find((region) => region && regions.includes(region)) ?? 'other',
  );
  const hidesInput = $derived(front === 'inspector' && !view.hasTwoColumns);
  const error = $derived(inputError(playground.report));
  const problemCount = $derived(
    Object.values(playground.report?.problemCounts ?? {}).reduce((a, b) => a + b, 0),
  );
  const id = $props.id();
  const tabSet = new TabSet<Region>(
    id,
    () => front,
    (region) => (view.front = region),
  );
</script>

<div class="region-tabs">
  <div class="bar hstack">
    <div class="region-tab-list" role="tablist" aria-label="Panes">
      {#each regions as region (region)}
        {@const { report } = playground}
        {@const output = region === 'exact' || region === 'compat' ? report?.outputs?.[region] : undefined}
        <button class="region-tab" {...tabSet.tab(region)}>
          {REGION_NAMES[region]}
          {#if output && report?.basis === 'current' && !playground.outlook.isChecking}
            {@const { tone } = verdictLook(output)}
            {@const Icon = TONE_ICONS[tone]}
            <Icon aria-hidden="true" data-tone={tone} color="var(--tone-text)" />
          {:else if region === error?.side}
            <TONE_ICONS.danger aria-hidden="true" data-tone="danger" color="var(--tone-text)" />
          {/if}
        </button>
      {/each}
    </div>
    <ModeSwitch />
  </div>
  <div class={['panels', { paired: front !== 'input' && !hidesInput, columns: view.hasTwoColumns }]}>
    <!-- The input stays in sight beside the region in front, if both fit. Its own tab gives it all the room. -->
    <div {...tabSet.panel('input')} class="region-panel input" hidden={hidesInput}>
      <InputSlot pane={inputs.input} />
      {#if error}<InputError {error} count={problemCount} />{/if}
    </div>

    {#each regions.slice(1) as region (region)}
      <div class="region-panel" {...tabSet.panel(region)}>
        {#if region === 'input' || region === 'other'}
          <InputSlot pane={inputs[region]} />
        {:else if region === front}
          {#if region === 'inspector'}<Inspector />{:else}<OutputPane pane={region} />{/if}
        {/if}
      </div>
    {/each}
  </div>
</div>

<style>
  :global(.region-tabs) {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
    height: 100%;
  }

  .bar {
    justify-content: space-between;
    gap: 0.25rem;
  }

  :global(.region-tab-list) {
    display: flex;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: none;
  }

  .bar > :global(button) {
    flex: none !important;
  }

  :global(.region-tab) {
    display: flex;
    align-items: center;
    gap: 0.1875rem;
    height: var(--control-height);
    padding: 0 0.4375rem;
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text-muted);
    font-weight: 600;
  }

  :global(.region-tab .lucide) {
    width: 0.95em;
  }

  :global(.region-tab[aria-selected='true']) {
    background: var(--surface);
    box-shadow: inset 0 0 0 1px var(--border-strong);
    color: var(--text);
  }

  .panels,
  .input:not([hidden]) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
  }

  .paired {
    grid-template-rows: minmax(0, 4fr) minmax(0, 5fr);
  }

  .paired.columns {
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  }

  :global(.region-panel) {
    outline: none;
  }
</style>
