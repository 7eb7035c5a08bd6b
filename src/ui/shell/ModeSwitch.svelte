<script lang="ts">
  import type { PlaygroundDocument } from '../../workspace/document.ts';
  import { getPlayground } from '../context.ts';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import type { Option } from '../controls/types.ts';
  import { view } from '../view.svelte.ts';

  type Mode = PlaygroundDocument['mode'];

  const options: Option<Mode>[] = [
    { value: 'encode', label: 'Encode', detail: 'Write one input in two encodings' },
    { value: 'compare', label: 'Compare', detail: 'Find what differs between two inputs' },
  ];

  const playground = getPlayground();
  const value = $derived(playground.document.mode);
  const onChange = (mode: Mode): void => playground.update({ mode });
</script>

{#if view.isNarrow}
  <Select label="Mode" {value} groups={[{ options }]} {onChange} />
{:else}
  <Segmented label="Mode" {value} {options} {onChange} />
{/if}
