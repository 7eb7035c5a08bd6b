<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { PopoverProps } from '../types.ts';
  import HandOver from './HandOver.svelte';

  interface Props extends PopoverProps {
    onTrigger(props: Record<string, unknown>): void;
  }

  let {
    title,
    onTrigger,
    children,
    actions,
    open = $bindable(false),
    align = 'end',
    side = 'bottom',
    width = '24rem',
    maxHeight,
  }: Props = $props();
</script>

<Popover.Root bind:open>
  <Popover.Trigger>
    {#snippet child({ props })}<HandOver {props} to={onTrigger} />{/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="floating popover"
      style={{ width, maxHeight }}
      role="dialog"
      aria-label={title}
      {align}
      {side}
      sideOffset={6}
      collisionPadding={8}
    >
      <div class="head">
        <h2>{title}</h2>
        {@render actions?.()}
      </div>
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

  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  h2 {
    font-size: 0.875rem;
    font-weight: 600;
  }
</style>
