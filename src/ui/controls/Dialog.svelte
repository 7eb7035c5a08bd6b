<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { LateModule } from './late-module.svelte.ts';
  import { loadPopup, popups } from './opener.svelte.ts';

  interface Props {
    open: boolean;
    title: string;
    description?: string;
    width?: string;
    /** Holds what `children` shows, and is loaded before this opens. */
    needs?: LateModule<unknown>;
    children: Snippet;
  }

  let { open = $bindable(), needs, ...rest }: Props = $props();

  $effect(() => {
    if (open) void untrack(() => loadPopup(needs)).then((isThere) => (open &&= isThere));
  });
</script>

{#if popups.content && (!needs || needs.content)}<popups.content.DialogPopup bind:open {...rest} />{/if}
