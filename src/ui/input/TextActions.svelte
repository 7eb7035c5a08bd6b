<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import Eraser from '@lucide/svelte/icons/eraser';
  import ListIndentIncrease from '@lucide/svelte/icons/list-indent-increase';
  import Button from '../controls/Button.svelte';
  import type { InputState } from './input-state.svelte.ts';
  import { clear, format, paste } from './text-actions.ts';

  const { input }: { input: InputState } = $props();
  const isMain = $derived(input.shown.file === undefined);
  const isEmpty = $derived(isMain ? input.isEmpty : input.shown.text === '');
</script>

<span class="text-actions">
  {#if isMain && input.report?.formattable && !input.shown.readOnly}
    <Button
      small
      variant="ghost"
      icon={ListIndentIncrease}
      title="Format: indent the text, keeping its comments and digits"
      disabled={isEmpty}
      onclick={() => format(input)}
    >
      Format
    </Button>
  {/if}
  <Button
    small
    variant="ghost"
    icon={ClipboardPaste}
    title="Paste the clipboard in place of the text"
    onclick={() => paste(input)}
  >
    Paste
  </Button>
  <Button
    small
    variant="ghost"
    icon={Eraser}
    title="Clear the text"
    disabled={isEmpty}
    onclick={() => clear(input)}
  >
    Clear
  </Button>
</span>

<style>
  .text-actions {
    display: flex;
  }

  @container pane (width < 38rem) {
    .text-actions :global(.button.small) {
      position: relative;
      width: var(--control-height-small);
      padding: 0;
    }

    .text-actions :global(.label) {
      position: absolute;
      width: 1px;
      clip-path: inset(50%);
    }
  }
</style>
