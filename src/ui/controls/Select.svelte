<script lang="ts" generics="T extends string">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import './menu.css';
  import type { OptionGroup } from './types.ts';

  interface Props {
    /** What is being chosen. It opens the button's accessible name. */
    label: string;
    value: T | undefined;
    groups: OptionGroup<T>[];
    onChange(value: T): void;
    /** The button's text, in place of the chosen option's label. */
    text?: string;
    /** Replaces the button; gets the attributes to spread on another. */
    trigger?: Snippet<[Record<string, unknown>]>;
  }

  const { label, value, groups, onChange, text, trigger }: Props = $props();

  const shown = $derived(
    text ?? groups.flatMap(({ options }) => options).find((option) => option.value === value)?.label ?? value,
  );
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      {#if trigger}
        {@render trigger(props)}
      {:else}
        <Button
          {...props}
          small
          chevron
          aria-label={shown?.startsWith(label) ? undefined : `${label}: ${shown}`}
          title={label}
        >
          {shown}
        </Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating menu"
      aria-label={label}
      align="start"
      sideOffset={6}
      collisionPadding={8}
      preventScroll={false}
      tabindex={0}
    >
      {#each groups as { heading, options }, index (index)}
        {#if index > 0}<DropdownMenu.Separator class="menu-separator" />{/if}
        <DropdownMenu.RadioGroup bind:value={() => value ?? '', () => undefined}>
          {#if heading}<DropdownMenu.GroupHeading class="menu-heading">
              {heading}
            </DropdownMenu.GroupHeading>{/if}
          {#each options as option (option.value)}
            <DropdownMenu.RadioItem
              class="menu-item"
              value={option.value}
              textValue={option.label}
              onSelect={() => onChange(option.value)}
            >
              {#if option.value === value}<Check aria-hidden="true" />{/if}
              <span class="menu-label">{option.label}</span>
              {#if option.note}<span class="menu-note">{option.note}</span>{/if}
              {#if option.detail}<span class="menu-detail">{option.detail}</span>{/if}
            </DropdownMenu.RadioItem>
          {/each}
        </DropdownMenu.RadioGroup>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
