<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'link';
    small?: boolean;
    icon?: LucideIcon;
    /** Marks a button that opens a list. */
    chevron?: boolean;
    /** Shows only the icon where the header is narrow. */
    collapse?: boolean;
  }

  const { variant = 'default', small, icon: Icon, chevron, collapse, children, ...rest }: Props = $props();
</script>

<button type="button" {...rest} class={['button', variant, { small, collapse, square: !children }]}>
  {#if Icon}<Icon aria-hidden="true" />{/if}
  {#if children}<span class="label truncate">{@render children()}</span>{/if}
  {#if chevron}<ChevronDown class="chevron" aria-hidden="true" />{/if}
</button>

<style>
  .button {
    --height: var(--control-height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.375rem;
    max-width: 100%;
    height: var(--height);
    padding: 0 0.625rem;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text);
    font-weight: 500;
    cursor: pointer;
  }

  .button:hover:enabled,
  .button[aria-expanded='true'] {
    background: var(--surface-hover);
  }

  .button:disabled {
    opacity: 0.5;
    cursor: default;
  }

  .button:has(:global(.chevron)) {
    flex: 0 1 auto;
    min-width: 0;
  }

  .button :global(.chevron) {
    margin-inline: -0.125rem -0.1875rem;
    color: var(--text-muted);
  }

  .small {
    --height: var(--control-height-small);
    padding: 0 0.5rem;
  }

  .square {
    width: var(--height);
    padding: 0;
  }

  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }

  .primary:hover:enabled,
  .primary[aria-expanded='true'] {
    background: var(--accent-hover);
  }

  .ghost,
  .link {
    border-color: transparent;
    background: none;
  }

  .link {
    --height: 1.5rem;
    padding: 0 0.25rem;
    color: var(--accent-text);
    text-decoration: underline;
    text-decoration-color: color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 0.2em;
  }

  @container header (width < 56rem) {
    .collapse {
      width: var(--height);
      padding: 0;
    }

    .collapse .label {
      position: absolute;
      width: 1px;
      clip-path: inset(50%);
    }

    .collapse :global(.chevron) {
      display: none;
    }
  }
</style>
