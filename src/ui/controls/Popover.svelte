<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { Opener } from './opener.svelte.ts';

  interface Props {
    title: string;
    /** Gets the attributes to spread on a button. */
    trigger: Snippet<[Record<string, unknown>]>;
    children: Snippet;
    /** Beside the title. */
    actions?: Snippet;
    open?: boolean;
    align?: 'start' | 'center' | 'end';
    side?: 'top' | 'bottom';
    width?: string;
    maxHeight?: string;
  }

  let { trigger, open = $bindable(false), ...rest }: Props = $props();
  const opener = new Opener('dialog', () => (open = true));

  $effect(() => {
    if (open) void untrack(() => opener.mount()).then((isThere) => isThere || (open = false));
  });
</script>

{@render trigger(opener.props)}
{#if opener.popups}<opener.popups.PopoverPopup onTrigger={opener.handOver} bind:open {...rest} />{/if}
