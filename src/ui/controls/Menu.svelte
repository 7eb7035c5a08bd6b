<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Opener } from './opener.svelte.ts';
  import type { MenuItem } from './types.ts';

  interface Props {
    /** Gets the attributes to spread on a button. */
    trigger: Snippet<[Record<string, unknown>]>;
    /** Groups of actions, with a line between them. */
    groups: MenuItem[][];
    align?: 'start' | 'end';
  }

  const { trigger, groups, align = 'end' }: Props = $props();
  let open = $state(false);
  const opener = new Opener('menu', () => (open = true));
</script>

{@render trigger(opener.props)}
{#if opener.popups}<opener.popups.MenuPopup onTrigger={opener.handOver} bind:open {groups} {align} />{/if}
