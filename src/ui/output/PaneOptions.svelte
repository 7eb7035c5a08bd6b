<script lang="ts">
  import type { OutputReport, Pane } from '../../../worker/protocol.ts';
  import { releaseNames } from '../../codec/encodings/releases.ts';
  import { INITIAL_OUTPUT } from '../../workspace/document.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Popover from '../controls/Popover.svelte';
  import { REGION_NAMES } from '../view.svelte.ts';
  import LayoutSettings from './LayoutSettings.svelte';
  import LibrarySettings from './LibrarySettings.svelte';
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
  let version = $state<HTMLElement>();
  let open = $state(false);
  const place = $derived(open && version ? placeBeside(version.getBoundingClientRect(), innerHeight) : {});

  function reset(): void {
    playground.setOutput(pane, INITIAL_OUTPUT);
    playground.setLibraryOptions(output.encoding, {});
  }
</script>

<span class="version truncate" title={names.join(', ')} bind:this={version}>{names[0]}</span>
<Popover bind:open title="{REGION_NAMES[pane]} options" width="71rem" align="center" {...place}>
  {#snippet trigger(props)}
    <Button {...props} small variant="ghost" title={output.arguments.join(', ') || undefined}>
      <span class="link">Options{count > 0 ? ` (${count})` : ''}</span>
    </Button>
  {/snippet}
  {#snippet actions()}
    <Button small disabled={isUntouched} onclick={reset}>Reset</Button>
  {/snippet}
  <div class="groups">
    {#if encoding}
      <div class="library" role="group" aria-label={names[0]}>
        <h3>{names[0]}</h3>
        <LibrarySettings {encoding} />
      </div>
    {/if}
    <div class="layout" role="group" aria-label="Laid over the library’s text">
      <h3>Laid over the library’s text</h3>
      <LayoutSettings {pane} />
    </div>
  </div>
</Popover>

<style>
  .link {
    color: var(--accent-text);
  }

  .groups {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 1rem 2rem;
  }

  .library,
  .layout {
    display: grid;
    gap: 0.5rem 1.5rem;
    min-width: 0;
  }

  .library {
    flex: 1 1 20rem;
  }

  .layout {
    flex: 2 1 45rem;
    grid-template-columns: repeat(auto-fit, minmax(min(21.5rem, 100%), 1fr));
  }

  h3 {
    grid-column: 1 / -1;
    padding-bottom: 0.25rem;
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>
