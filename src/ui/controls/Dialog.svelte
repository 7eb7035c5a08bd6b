<script lang="ts">
  import { untrack } from 'svelte';
  import type { LateModule } from './late-module.svelte.ts';
  import { loadPopup, popups } from './opener.svelte.ts';
  import type { DialogProps } from './types.ts';

  interface Props extends DialogProps {
    /** Holds what `children` shows, and is loaded before this opens. */
    needs?: LateModule<unknown>;
  }

  let { open = $bindable(), needs, ...rest }: Props = $props();

  $effect(() => {
    if (open) void untrack(() => loadPopup(needs)).then((isThere) => (open &&= isThere));
  });
</script>

{#if popups.content && (!needs || needs.content)}<popups.content.DialogPopup bind:open {...rest} />{/if}
