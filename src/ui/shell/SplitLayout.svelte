<script lang="ts">
  import { Pane, PaneGroup } from 'paneforge';
  import Inspector from '../inspector/Inspector.svelte';
  import Resizer from './Resizer.svelte';
</script>

<PaneGroup direction="vertical" keyboardResizeBy={5}>
  <Pane defaultSize={62} minSize={20}>
    <PaneGroup direction="horizontal" keyboardResizeBy={5}>
      <Pane minSize={15}><section class="card" aria-label="Input"></section></Pane>
      <Resizer label="Resize Input and Exact" />
      <Pane minSize={15}><section class="card" aria-label="Exact"></section></Pane>
      <Resizer label="Resize Exact and Compat" />
      <Pane minSize={15}><section class="card" aria-label="Compat"></section></Pane>
    </PaneGroup>
  </Pane>
  <Resizer label="Resize the inspector" />
  <Pane defaultSize={38} minSize={6}><Inspector /></Pane>
</PaneGroup>
