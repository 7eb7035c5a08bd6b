<script lang="ts" generics="T extends string">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { Opener } from './opener.svelte.ts';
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

  const chosen = $derived(groups.flatMap(({ options }) => options).find((option) => option.value === value));
  const shown = $derived(text ?? chosen?.label ?? value);
  let open = $state(false);
  const opener = new Opener('menu', () => (open = true));
</script>

{#if trigger}
  {@render trigger(opener.props)}
{:else}
  <Button
    {...opener.props}
    small
    chevron
    aria-label={shown?.startsWith(label) ? undefined : `${label}: ${shown}`}
    title={label}
  >
    {shown}
  </Button>
{/if}
{#if opener.popups}<opener.popups.SelectPopup
    onTrigger={opener.handOver}
    bind:open
    {label}
    {value}
    {groups}
    {onChange}
  />{/if}
