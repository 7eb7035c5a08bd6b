<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { ValueRow } from '../../../../worker/inspector/protocol.ts';
  import Badge from '../../controls/Badge.svelte';
  import PathText from '../../controls/PathText.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';

  const { row, flat, onToggle }: { row: ValueRow; flat: boolean; onToggle(): void } = $props();

  /** Deeper rows stop moving right, so that they stay in view. */
  const MAX_INDENT = 24;
</script>

<div class="node hstack" style:padding-left="{Math.min(row.depth, MAX_INDENT)}rem">
  {#if row.open !== undefined}
    <!-- The arrow keys do this for the keyboard, and the row itself says whether it is open. -->
    <button
      class={['twist', { open: row.open }]}
      tabindex="-1"
      aria-hidden="true"
      onmousedown={(event) => event.preventDefault()}
      onclick={onToggle}
    >
      <ChevronRight />
    </button>
  {:else if !flat}
    <span class="twist"></span>
  {/if}
  {#if flat}<div class="label"><PathText path={row.label} /></div>{:else}<code
      class="label truncate"
      title={row.label}
    >
      <Verbatim text={row.label} />
    </code>{/if}
  <Badge tone={row.json ? 'neutral' : 'accent'}>{row.type}</Badge>
  {#if row.itemCount !== undefined}<span class="count muted">
      {row.itemCount.toLocaleString('en')}
      {row.itemCount === 1 ? 'item' : 'items'}
    </span>{/if}
  {#if !row.open}<code class="preview truncate" class:muted={row.open === false} data-type={row.type}>
      <Verbatim text={row.preview} />
    </code>{/if}
</div>

<style>
  .node {
    gap: 0.5rem;
  }

  .twist {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    margin: 0 -0.5rem;
    color: var(--text-muted);
  }

  .twist.open {
    rotate: 90deg;
  }

  .label {
    flex: none;
    max-width: 55%;
  }

  .count {
    flex: none;
    font-size: var(--text-small);
  }

  .preview:is([data-type='str'], [data-type='string']) {
    color: var(--code-string);
  }

  .preview:is([data-type='int'], [data-type='float'], [data-type='Decimal'], [data-type='number']) {
    color: var(--code-number);
  }

  .preview:is([data-type='bool'], [data-type='None'], [data-type='boolean'], [data-type='null']) {
    color: var(--code-keyword);
  }
</style>
