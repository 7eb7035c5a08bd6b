<script lang="ts">
  import type { OutputReport, Pane } from '../../../worker/protocol.ts';
  import { releaseNames } from '../../codec/encodings/releases.ts';
  import { INITIAL_OUTPUT } from '../../workspace/document.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Popover from '../controls/Popover.svelte';
  import { popupContents } from '../popup-contents.ts';
  import { REGION_NAMES } from '../view.svelte.ts';
  import { isInitial } from './output-settings.ts';
  import { placeBeside } from './popover-place.ts';

  const { pane, output }: { pane: Pane; output: OutputReport } = $props();
  const playground = getPlayground();
  const encoding = $derived(playground.catalog?.encodings.find(({ id }) => id === output.encoding));
  const names = $derived(encoding ? releaseNames(encoding.library, playground.optionsFor(encoding.id)) : []);
  const count = $derived(output.arguments.length);
  const isUntouched = $derived(
    isInitial(playground.document.output[pane]) && !playground.optionsFor(output.encoding).library,
  );
  const PaneOptionsForm = $derived(popupContents.content?.PaneOptionsForm);
  let version = $state<HTMLElement>();
  let open = $state(false);
  const place = $derived(open && version ? placeBeside(version.getBoundingClientRect(), innerHeight) : {});

  function reset(): void {
    playground.setOutput(pane, INITIAL_OUTPUT);
    playground.setLibraryOptions(output.encoding, {});
  }
</script>

<span class="version truncate" title={names.join(', ')} bind:this={version}>{names[0]}</span>
<Popover
  bind:open
  title="{REGION_NAMES[pane]} options"
  width="71rem"
  align="center"
  needs={popupContents}
  {...place}
>
  {#snippet trigger(props)}
    <Button {...props} small variant="ghost" title={output.arguments.join(', ') || undefined}>
      <span class="link">Options{count > 0 ? ` (${count})` : ''}</span>
    </Button>
  {/snippet}
  {#snippet actions()}
    <Button small disabled={isUntouched} onclick={reset}>Reset</Button>
  {/snippet}
  <PaneOptionsForm {pane} {encoding} release={names[0]} />
</Popover>

<style>
  .link {
    color: var(--accent-text);
  }
</style>
