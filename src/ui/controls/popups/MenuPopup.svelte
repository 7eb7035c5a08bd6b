<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import HandOver from './HandOver.svelte';
  import './menu.css';
  import type { MenuItem } from '../types.ts';

  interface Props {
    onTrigger(props: Record<string, unknown>): void;
    open: boolean;
    groups: MenuItem[][];
    align: 'start' | 'end';
  }

  let { onTrigger, open = $bindable(), groups, align }: Props = $props();
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}<HandOver {props} to={onTrigger} />{/snippet}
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
