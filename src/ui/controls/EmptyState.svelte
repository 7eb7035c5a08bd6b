<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  const { icon: Icon, title, children }: { icon: LucideIcon; title: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <span class="icon"><Icon aria-hidden="true" /></span>
  <p class="title">{title}</p>
  {#if children}<div class="detail muted">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    place-content: safe center;
    justify-items: center;
    gap: 0.25rem;
    height: 100%;
    padding: 1rem;
    overflow: hidden;
    text-align: center;
  }

  .icon {
    display: grid;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    margin-bottom: 0.375rem;
    border-radius: 50%;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-large);
  }

  .title {
    font-weight: 600;
  }

  .detail {
    max-width: 22rem;
    overflow-wrap: anywhere;
    text-wrap: balance;
  }

  .detail :global(.button) {
    display: flex;
    margin: 0.625rem auto 0;
  }
</style>
