<script lang="ts">
  import Repeat2 from '@lucide/svelte/icons/repeat-2';
  import type { OutputReport, Pane, Sizes } from '../../../worker/protocol.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import { formatBytes } from '../byte-sizes.ts';
  import { BytesSwitch, viewName } from './output-settings.ts';
  import PaneOptions from './PaneOptions.svelte';

  /** Compressing waits for a pause in the typing. */
  const QUIET_MS = 250;

  const { pane, output }: { pane: Pane; output: OutputReport } = $props();
  const playground = getPlayground();
  const settings = $derived((playground.reported ?? playground.document).output[pane]);
  const bytesSwitch = new BytesSwitch();
  const isWritten = $derived(output.verdict !== 'refused' && !output.failure);
  let measured = $state.raw<Sizes & { of: OutputReport }>();

  $effect(() => {
    const of = output;
    if (!isWritten || playground.activity.state !== 'idle') return undefined;
    const timer = setTimeout(async () => {
      const sizes = await playground.codec.query((api) => api.sizes(pane), { occupies: false });
      if (sizes && of === playground.report?.outputs?.[pane]) measured = { ...sizes, of };
    }, QUIET_MS);
    return () => clearTimeout(timer);
  });
</script>

<PaneOptions {pane} {output} />
<span class="sizes truncate">
  {#if !isWritten}
    Preview only
  {:else if measured?.of === output}
    <span
      title="{measured.bytes.toLocaleString('en')} bytes of UTF-8, {measured.gzipped.toLocaleString(
        'en',
      )} gzipped"
    >
      {formatBytes(measured.bytes)} <span class="gzipped">· {formatBytes(measured.gzipped)} gzipped</span>
    </span>
  {:else}
    Measuring…
  {/if}
</span>
<Button
  small
  variant="ghost"
  icon={Repeat2}
  title={output.libraryBytes ? 'Switch to a readable view' : 'Switch to the library’s own bytes'}
  onclick={() => playground.setOutput(pane, bytesSwitch.flip(playground.document.output[pane]))}
>
  {viewName(settings, output.arguments.length > 0)}
</Button>

<style>
  .sizes {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }

  /* The sizes give way to the controls. The Matrix has them too. */
  @container footer (width < 27rem) {
    .gzipped {
      display: none;
    }
  }

  @container footer (width < 23.5rem) {
    .sizes {
      visibility: hidden;
    }
  }
</style>
