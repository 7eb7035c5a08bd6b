<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Gets the attributes to spread on a button. */
    trigger: Snippet<[Record<string, unknown>]>;
    children: Snippet;
    open?: boolean;
    align?: 'start' | 'end';
    side?: 'top' | 'bottom';
    width?: string;
  }

  let {
    title,
    trigger,
    children,
    open = $bindable(false),
    align = 'end',
    side = 'bottom',
    width = '24rem',
  }: Props = $props();
</script>

<Popover.Root bind:open>
  <Popover.Trigger>
    {#snippet child({ props })}{@render trigger(props)}{/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="floating popover"
      style="width: {width}"
      role="dialog"
      aria-label={title}
      {align}
      {side}
      sideOffset={6}
      collisionPadding={8}
    >
      <h2>{title}</h2>
      {@render children()}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  :global(.popover) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
    max-width: calc(100vw - 1rem);
    max-height: var(--bits-floating-available-height);
    padding: 0.875rem 1rem 1rem;
    overflow-y: auto;
  }

  h2 {
    font-size: 0.875rem;
    font-weight: 600;
  }
</style>
