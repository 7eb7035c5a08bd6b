<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import IconButton from '../IconButton.svelte';
  import type { DialogProps } from '../types.ts';

  let { open = $bindable(), title, description, width = '34rem', children }: DialogProps = $props();
</script>

<Dialog.Root bind:open>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-scrim" />
    <Dialog.Content class="floating dialog" style="width: {width}">
      <div class="heading">
        <Dialog.Title class="dialog-title" level={2}>{title}</Dialog.Title>
        {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
      </div>
      <div class="body">{@render children()}</div>
      <!-- Last, so that the focus starts on the dialog's own first control. -->
      <div class="close">
        <IconButton icon={X} label="Close" variant="ghost" onclick={() => (open = false)} />
      </div>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.dialog-scrim) {
    position: fixed;
    z-index: 50;
    inset: 0;
    background: var(--scrim);
  }

  :global(.dialog) {
    position: fixed;
    top: min(10dvh, 5rem);
    left: 50%;
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 1rem);
    max-height: calc(100dvh - 2 * min(10dvh, 5rem));
    translate: -50%;
  }

  .heading {
    padding: 1rem 3.5rem 0.5rem 1.25rem;
  }

  :global(.dialog-title) {
    font-size: var(--text-large);
    font-weight: 600;
  }

  .body {
    min-height: 0;
    padding: 0.25rem 1.25rem 1.25rem;
    overflow-y: auto;
  }

  .close {
    position: absolute;
    top: 0.75rem;
    right: 0.75rem;
  }
</style>
