<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import { TONE_ICONS } from './tone-icons.ts';
  import type { Tone } from './types.ts';

  interface Props {
    tone?: Tone;
    icon?: LucideIcon;
    children: Snippet;
    actions?: Snippet;
    onDismiss?: () => void;
  }

  const { tone = 'accent', icon, children, actions, onDismiss }: Props = $props();
  const Icon = $derived(icon ?? TONE_ICONS[tone]);
</script>

<div class="banner" data-tone={tone} role="status">
  <span class="icon hstack"><Icon aria-hidden="true" /></span>
  <div class="content">
    <div class="message">{@render children()}</div>
    {#if actions}<div class="actions">{@render actions()}</div>{/if}
  </div>
  {#if onDismiss}<IconButton icon={X} label="Dismiss" variant="ghost" small onclick={onDismiss} />{/if}
</div>

<style>
  .banner {
    display: flex;
    flex: none;
    gap: 0.5rem;
    padding: 0.375rem 0.75rem;
    background: var(--tone-soft);
  }

  .icon {
    height: var(--control-height-small);
    color: var(--tone-text);
  }

  .content,
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.375rem;
    min-width: 0;
  }

  .content {
    flex: 1;
  }

  .message {
    flex: 1 1 auto;
    min-width: 0;
    padding-block: calc((var(--control-height-small) - 1lh) / 2);
    overflow-wrap: anywhere;
  }

  .message :global(strong) {
    color: var(--tone-text);
    font-weight: 600;
  }
</style>
