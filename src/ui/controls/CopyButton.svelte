<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Copy from '@lucide/svelte/icons/copy';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import { copyText, type Copyable } from './clipboard.ts';

  interface Props extends Omit<ComponentProps<typeof Button>, 'children'> {
    text: () => Copyable;
    label?: string;
    iconOnly?: boolean;
  }

  const OUTCOMES = { copied: { icon: Check, label: 'Copied' }, failed: { icon: CircleX, label: 'Failed' } };
  const OUTCOME_MS = 1800;

  const { text, label = 'Copy', iconOnly, ...rest }: Props = $props();
  let outcome = $state<keyof typeof OUTCOMES>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const look = $derived(outcome ? OUTCOMES[outcome] : { icon: Copy, label });

  async function handleClick(): Promise<void> {
    outcome = (await copyText(text())) ? 'copied' : 'failed';
    clearTimeout(timer);
    timer = setTimeout(() => (outcome = undefined), OUTCOME_MS);
  }
</script>

{#snippet words()}{look.label}{/snippet}

<Button
  small
  icon={look.icon}
  aria-label={look.label}
  aria-live="polite"
  title={iconOnly ? look.label : undefined}
  {...rest}
  onclick={handleClick}
  children={iconOnly ? undefined : words}
/>
