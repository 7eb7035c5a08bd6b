<script lang="ts" generics="T extends string">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import './menu.css';
  import type { Option, OptionGroup } from './types.ts';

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

  const all = $derived(groups.flatMap(({ options }) => options));
  const chosen = $derived(all.find((option) => option.value === value));
  const shown = $derived(text ?? chosen?.label ?? value);
  /** A long list has one line for each option, and explains only the one in focus. */
  const isDense = $derived(all.length > 6 && all.some(({ detail }) => detail));
  let focused = $state.raw<Option<T>>();
</script>

<DropdownMenu.Root onOpenChange={() => (focused = undefined)}>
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
      aria-label={label}
      align="start"
      sideOffset={6}
      collisionPadding={8}
      preventScroll={false}
    >
      {#snippet child({ props, wrapperProps })}
        <div {...wrapperProps} style:z-index={50}>
          <div {...props} class={['floating menu', { dense: isDense }]} role="menu" tabindex="0">
            {#each groups as { heading, options }, index (index)}
              {#if index > 0}<DropdownMenu.Separator class="menu-separator" />{/if}
              <DropdownMenu.RadioGroup bind:value={() => value ?? '', () => undefined}>
                {#if heading}
                  <DropdownMenu.GroupHeading class="menu-heading">{heading}</DropdownMenu.GroupHeading>
                {/if}
                {#each options as option (option.value)}{@render item(option)}{/each}
              </DropdownMenu.RadioGroup>
            {/each}
            {#if isDense}<p class="explanation muted" aria-hidden="true">
                {(focused ?? chosen)?.detail}
              </p>{/if}
          </div>
        </div>
      {/snippet}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

{#snippet item(option: Option<T>)}
  <DropdownMenu.RadioItem
    class="menu-item"
    value={option.value}
    textValue={option.label}
    onfocus={() => (focused = option)}
    onSelect={() => onChange(option.value)}
  >
    {#if option === chosen}<Check aria-hidden="true" />{/if}
    <span class="menu-label">{option.label}</span>
    {#if option.note}<span class="menu-note">{option.note}</span>{/if}
    {#if option.detail}<span class={isDense ? 'visually-hidden' : 'menu-detail'}>{option.detail}</span>{/if}
  </DropdownMenu.RadioItem>
{/snippet}

<style>
  .dense {
    --explanation-height: 4.25rem;
    position: relative;
    width: 23rem;
    padding-bottom: 0;
    scroll-padding-bottom: var(--explanation-height);
  }

  .dense :global(.menu-item) {
    min-height: var(--control-height-small);
    padding-block: 0.125rem;
  }

  .explanation {
    position: sticky;
    bottom: 0;
    height: var(--explanation-height);
    margin: 0.25rem -0.25rem 0;
    padding: 0.4375rem 0.75rem;
    overflow: hidden;
    border-top: 1px solid var(--border);
    background: var(--surface-raised);
    font-size: var(--text-small);
  }
</style>
