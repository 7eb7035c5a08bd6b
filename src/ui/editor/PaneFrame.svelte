<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLElement> {
    name: string;
    menus: Snippet;
    status?: Snippet;
    actions?: Snippet;
    footer: Snippet;
    children: Snippet;
  }

  const { name, menus, status, actions, footer, children, ...rest }: Props = $props();
</script>

<section class="card" aria-label={name} {...rest}>
  <div class="top">
    <div class="bar">
      <h2>{name}</h2>
      <div class="group menus">{@render menus()}</div>
      <div class="group status">{@render status?.()}</div>
      <div class="group actions">{@render actions?.()}</div>
    </div>
  </div>
  {@render children()}
  <div class="footer muted">{@render footer()}</div>
</section>

<style>
  section {
    position: relative;
  }

  section:has(:global(:is(.monaco-editor.focused, textarea:focus))) {
    border-color: color-mix(in srgb, var(--accent-text) 60%, var(--border));
  }

  .top {
    container: pane / inline-size;
    flex: none;
    border-bottom: 1px solid var(--border);
  }

  .bar,
  .group,
  .footer {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  /* No name is cut short to make room: a verdict takes two lines first, and then the bar two rows. */
  .bar {
    flex-wrap: wrap;
    row-gap: 0.25rem;
    min-height: var(--bar-height);
    padding: 0.25rem 0.5rem 0.25rem 0.75rem;
  }

  h2 {
    margin-right: 0.125rem;
    font-size: inherit;
    font-weight: 650;
  }

  .menus {
    flex-wrap: wrap;
    min-width: 0;
  }

  .status {
    flex: 1 1 0;
  }

  .status:empty {
    display: none;
  }

  .actions {
    margin-left: auto;
  }

  .footer {
    container: footer / inline-size;
    flex: none;
    gap: 0.25rem;
    height: calc(var(--control-height-small) + 0.25rem);
    padding: 0 0.25rem 0 0.75rem;
    border-top: 1px solid var(--border);
    font-size: var(--text-small);
    white-space: nowrap;
  }

  @container pane (width < 27rem) {
    .bar,
    .group {
      column-gap: 0.25rem;
    }
  }

  /* A narrow pane gives its menus a row of their own. */
  @container pane (width < 23rem) {
    :global([data-layout='split']) .bar {
      padding-block: 0.375rem 0.5rem;
    }

    :global([data-layout='split']) .actions {
      min-height: var(--control-height-small);
    }

    :global([data-layout='split']) .menus {
      order: 1;
      width: 100%;
    }
  }

  /* The tabs have the names. */
  :global([data-layout='tabs']) h2 {
    display: none;
  }

  :global([data-layout='tabs']) .bar {
    padding-left: 0.5rem;
  }
</style>
