<!-- @component Stands in for the Exact pane while that has nothing to add to Compat. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { REGION_NAMES } from '../view.svelte.ts';

  const { onOpen }: { onOpen: () => void } = $props();
</script>

<section class="card" aria-label={REGION_NAMES.exact}>
  <button
    type="button"
    aria-expanded="false"
    title="Plain JSON holds all of this value. Open Exact to see how a library writes it."
    onclick={onOpen}
  >
    <ChevronRight aria-hidden="true" />
    <strong>{REGION_NAMES.exact}</strong>
    <span class="muted">nothing needs a tag</span>
  </button>
</section>

<style>
  section {
    flex: none;
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.625rem;
    width: 2.125rem;
    min-height: 0;
    padding: 0.75rem 0;
    border-radius: inherit;
    outline-offset: -2px;
    white-space: nowrap;
    cursor: pointer;
    writing-mode: vertical-rl;
  }

  button:hover {
    background: var(--surface-hover);
  }

  strong {
    font-weight: 650;
  }
</style>
