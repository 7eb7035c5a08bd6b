<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import './menu.css';
  import type { MenuItem } from './types.ts';

  interface Props {
    /** Gets the attributes to spread on a button. */
    trigger: Snippet<[Record<string, unknown>]>;
    /** Groups of actions, with a line between them. */
    groups: MenuItem[][];
    align?: 'start' | 'end';
  }

  const { trigger, groups, align = 'end' }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}{@render trigger(props)}{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating menu"
      {align}
      sideOffset={6}
      collisionPadding={8}
      preventScroll={false}
    >
      {#each groups.filter((items) => items.length > 0) as items, index (index)}
        {#if index > 0}<DropdownMenu.Separator class="menu-separator" />{/if}
        {#each items as item, position (position)}
          <DropdownMenu.Item class="menu-item" disabled={item.disabled} onSelect={() => item.onSelect()}>
            {#if item.icon}<item.icon aria-hidden="true" />{/if}
            <span class="menu-label">{item.label}</span>
            {#if item.detail}<span class="menu-detail">{item.detail}</span>{/if}
          </DropdownMenu.Item>
        {/each}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
