<script lang="ts">
  import { Pane, PaneGroup } from 'paneforge';
  import { getPlayground } from '../context.ts';
  import InputPane from '../input/InputPane.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import OutputPane from '../output/OutputPane.svelte';
  import Resizer from './Resizer.svelte';

  const playground = getPlayground();
</script>

<PaneGroup direction="vertical" keyboardResizeBy={5}>
  <Pane defaultSize={62} minSize={20}>
    <PaneGroup direction="horizontal" keyboardResizeBy={5}>
      <Pane order={1} minSize={18}><InputPane side="input" /></Pane>
      <Resizer label="Resize Input" />
      {#if playground.document.mode === 'compare'}
        <Pane order={2} minSize={18}><InputPane side="other" /></Pane>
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
