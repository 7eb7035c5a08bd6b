<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { LateModule } from './late-module.svelte.ts';
  import { Opener } from './opener.svelte.ts';
  import type { PopoverProps } from './types.ts';

  interface Props extends PopoverProps {
    /** Gets the attributes to spread on a button. */
    trigger: Snippet<[Record<string, unknown>]>;
    /** Holds what `children` shows, and is loaded before this opens. */
    needs?: LateModule<unknown>;
  }

  let { trigger, needs, open = $bindable(false), ...rest }: Props = $props();
  const opener = new Opener(
    'dialog',
    () => (open = true),
    untrack(() => needs),
  );

  $effect(() => {
    if (open) void untrack(() => opener.mount()).then((isThere) => isThere || (open = false));
  });
</script>

{@render trigger(opener.props)}
{#if opener.popups}<opener.popups.PopoverPopup onTrigger={opener.handOver} bind:open {...rest} />{/if}
