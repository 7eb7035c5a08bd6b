<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Dialog from '../controls/Dialog.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { popupContents } from '../popup-contents.ts';
  import { view } from '../view.svelte.ts';
  import { focusNeighbourPane } from './pane-focus.ts';

  const TITLE = 'Keyboard shortcuts';
  const ShortcutList = $derived(popupContents.content?.ShortcutList);
  let open = $state(false);

  function handleKeydown(event: KeyboardEvent): void {
    const isWithin = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (isWithin('[role="dialog"], [role="menu"]')) return;
    if (event.key === 'F6') focusNeighbourPane(event.shiftKey ? -1 : 1);
    else if (event.key === '?' && !isWithin('input:not([type="radio"]), textarea, .monaco-editor'))
      open = true;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onkeydown={handleKeydown} />

{#if !view.isNarrow}<IconButton
    icon={Keyboard}
    label={TITLE}
    variant="ghost"
    onclick={() => (open = true)}
  />{/if}

<Dialog bind:open title={TITLE} width="27rem" needs={popupContents}><ShortcutList /></Dialog>
