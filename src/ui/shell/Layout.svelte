<script lang="ts">
  import type { Side } from '../../../worker/protocol.ts';
  import { getPlayground } from '../context.ts';
  import InputPane from '../input/InputPane.svelte';
  import { view } from '../view.svelte.ts';
  import SplitLayout from './SplitLayout.svelte';
  import TabLayout from './TabLayout.svelte';

  const playground = getPlayground();
  const inputs = $state<Partial<Record<Side, HTMLElement>>>({});
  let hasCompared = $state(false);

  $effect.pre(() => {
    if (playground.document.mode === 'compare') hasCompared = true;
  });
</script>

<!-- The inputs are made once and moved into each layout, so Undo outlives a change of width or mode. -->
<div hidden>
  <div class="input" bind:this={inputs.input}><InputPane side="input" /></div>
  {#if hasCompared}<div class="input" bind:this={inputs.other}><InputPane side="other" /></div>{/if}
</div>
{#if view.isNarrow}<TabLayout {inputs} />{:else}<SplitLayout {inputs} />{/if}

<style>
  .input {
    height: 100%;
  }
</style>
