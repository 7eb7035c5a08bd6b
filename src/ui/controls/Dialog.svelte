<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { popups } from './opener.svelte.ts';

  interface Props {
    open: boolean;
    title: string;
    description?: string;
    width?: string;
    children: Snippet;
  }

  let { open = $bindable(), ...rest }: Props = $props();

  $effect(() => {
    if (open) void untrack(() => popups.loadOrSay()).then((isThere) => (open &&= isThere));
  });
</script>

{#if popups.content}<popups.content.DialogPopup bind:open {...rest} />{/if}
