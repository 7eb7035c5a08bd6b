<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { untrack } from 'svelte';
  import type { Side } from '../../../worker/protocol.ts';
  import { getPlayground, getWorkspace } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import PaneFrame from '../editor/PaneFrame.svelte';
  import { monacoLoader } from '../monaco/loader.svelte.ts';
  import { REGION_NAMES, view } from '../view.svelte.ts';
  import Assumptions from './Assumptions.svelte';
  import CharsetGuess from './CharsetGuess.svelte';
  import FilePicker from './FilePicker.svelte';
  import FileTabs from './FileTabs.svelte';
  import { InputState } from './input-state.svelte.ts';
  import InputFooter from './InputFooter.svelte';
  import InputText from './InputText.svelte';
  import Offers from './Offers.svelte';
  import { openFiles } from './open-files.ts';
  import Questions from './Questions.svelte';
  import SyntaxMenu from './SyntaxMenu.svelte';
  import OwnSettings from './OwnSettings.svelte';
  import TagsMenu from './TagsMenu.svelte';
  import TextActions from './TextActions.svelte';
  import TracebackOffer from './TracebackOffer.svelte';

  const { side }: { side: Side } = $props();
  const playground = getPlayground();
  const workspace = getWorkspace();
  const input = new InputState(
    playground,
    untrack(() => side),
  );
  const hasTabs = $derived(
    input.syntax === 'jsn' || input.document.files.length > 0 || input.document.fileName !== undefined,
  );
  let picker = $state<FilePicker>();
  let dropTarget = $state<'pane' | 'tabs'>();

  function targetOf({ target, dataTransfer }: DragEvent): typeof dropTarget {
    if (!dataTransfer?.types.includes('Files')) return undefined;
    return input.syntax === 'jsn' && target instanceof Element && target.closest('[data-file-tabs]')
      ? 'tabs'
      : 'pane';
  }

  function handleDragOver(event: DragEvent): void {
    dropTarget = targetOf(event);
    if (dropTarget) event.preventDefault();
  }

  function handleDrop(event: DragEvent): void {
    const target = targetOf(event);
    dropTarget = undefined;
    if (!target) return;
    event.preventDefault();
    void openFiles(workspace, side, [...(event.dataTransfer?.files ?? [])], target === 'tabs');
  }
</script>

<PaneFrame
  name={REGION_NAMES[side]}
  ondragovercapture={handleDragOver}
  ondragleavecapture={() => (dropTarget = undefined)}
  ondropcapture={handleDrop}
>
  {#snippet menus()}
    <SyntaxMenu {input} />
    <TagsMenu {input} />
  {/snippet}

  {#snippet actions()}
    <!-- A small embed needs the room for its lesson. -->
    {#if !(workspace.view.embed && view.isNarrow)}<TextActions {input} />{/if}
    <OwnSettings {input} />
    {#if playground.document.mode === 'compare'}
      {@const label = `Choose a file for ${REGION_NAMES[side]}`}
      <IconButton icon={FolderOpen} {label} small onclick={() => picker?.ask()} />
      <FilePicker bind:this={picker} {label} onPick={(files) => openFiles(workspace, side, files)} />
    {/if}
  {/snippet}

  {#if hasTabs}<FileTabs {input} />{/if}
  <InputText {input} />
  {#if monacoLoader.failed}
    <Banner tone="warning">
      The full editor did not load, so this is a plain one. Reloading the page tries again.
    </Banner>
  {/if}
  <Assumptions {input} />
  <CharsetGuess {input} />
  <Offers {input} />
  {#if side === 'input'}<TracebackOffer />{/if}
  <Questions {input} />
  {#if dropTarget}
    <div class="drop">
      <EmptyState icon={FileDown} title={dropTarget === 'tabs' ? 'Drop to add as imports' : 'Drop to open'}>
        Files are read in your browser. Nothing is uploaded.
      </EmptyState>
    </div>
  {/if}

  {#snippet footer()}<InputFooter {input} />{/snippet}
</PaneFrame>

<style>
  .drop {
    position: absolute;
    z-index: 10;
    inset: 0.375rem;
    border: 2px dashed var(--accent-text);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--highlight) 92%, transparent);
    pointer-events: none;
  }
</style>
