<script lang="ts">
  import type { TagRow } from '../../../../worker/inspector/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import Button from '../../controls/Button.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';

  const { entry }: { entry: TagRow } = $props();
  const playground = getPlayground();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ol tabindex="0" aria-label="How {entry.label} resolved">
  {#each entry.steps as { label, text, place, location }, position (position)}
    <li>
      <span class="muted"><Verbatim text={label} /></span>
      {#if location}
        <Button
          small
          variant="link"
          title="Go to the source"
          onclick={() => playground.editors.input?.reveal(location)}
        >
          {place}
        </Button>
      {/if}
      <code><Verbatim {text} /></code>
    </li>
  {/each}
</ol>

<style>
  ol {
    padding: 0.75rem 1rem;
    overflow: auto;
    outline-offset: -2px;
  }

  li {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 0.75rem;
    padding: 0 0 0.625rem 1.25rem;
    overflow-wrap: anywhere;
  }

  li::before {
    position: absolute;
    top: 0.375rem;
    left: 0;
    z-index: 1;
    box-sizing: border-box;
    width: 0.5625rem;
    height: 0.5625rem;
    border: 2px solid var(--accent-text);
    border-radius: 50%;
    background: var(--surface);
    content: '';
  }

  li:last-child::before {
    background: var(--accent-text);
  }

  li:not(:last-child)::after {
    position: absolute;
    inset: 0.5rem auto -0.5rem 0.25rem;
    width: 1px;
    background: var(--border-strong);
    content: '';
  }

  code {
    grid-column: 1 / -1;
    white-space: pre-wrap;
  }
</style>
