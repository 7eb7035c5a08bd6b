<script lang="ts">
  import { Pane, PaneGroup } from 'paneforge';
  import type { Side } from '../../../worker/protocol.ts';
  import { getPlayground } from '../context.ts';
  import Inspector from '../inspector/Inspector.svelte';
  import OutputPane from '../output/OutputPane.svelte';
  import InputSlot from './InputSlot.svelte';
  import Resizer from './Resizer.svelte';

  const { inputs }: { inputs: Partial<Record<Side, HTMLElement>> } = $props();
  const playground = getPlayground();
</script>

<PaneGroup direction="vertical" keyboardResizeBy={5}>
  <Pane defaultSize={62} minSize={20}>
    <PaneGroup direction="horizontal" keyboardResizeBy={5}>
      <Pane order={1} minSize={18}><InputSlot pane={inputs.input} /></Pane>
      <Resizer label="Resize Input" />
      {#if playground.document.mode === 'compare'}
        <Pane order={2} minSize={18}><InputSlot pane={inputs.other} /></Pane>
      {:else}
        <Pane order={2} minSize={18}><OutputPane pane="exact" /></Pane>
        <Resizer label="Resize Compat" />
        <Pane order={3} minSize={18}><OutputPane pane="compat" /></Pane>
      {/if}
    </PaneGroup>
  </Pane>
  <Resizer label="Resize the inspector" />
  <Pane defaultSize={38} minSize={6}><Inspector /></Pane>
</PaneGroup>
