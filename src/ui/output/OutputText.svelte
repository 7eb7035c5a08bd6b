<script lang="ts">
  import { untrack } from 'svelte';
  import type { Pane, TextWindow } from '../../../worker/protocol.ts';
  import type { Span } from '../../codec/value/model.ts';
  import { getPlayground } from '../context.ts';
  import { highlightIn } from '../editor/highlight.ts';
  import Pager from '../editor/Pager.svelte';
  import { isPartial, Paging } from '../editor/paging.svelte.ts';
  import { plainExcerpt } from '../editor/plain-excerpt.ts';
  import PlainText from '../editor/PlainText.svelte';
  import { monacoLoader } from '../monaco/loader.svelte.ts';
  import { REGION_NAMES } from '../view.svelte.ts';

  const { pane, first, dimmed }: { pane: Pane; first: TextWindow; dimmed: boolean } = $props();
  const playground = getPlayground();
  const label = $derived(`${REGION_NAMES[pane]} text`);
  const paging = new Paging((offset) => playground.codec.query((api) => api.window(pane, offset)));
  const highlight = $derived(highlightIn(pane, playground.selection));
  const followed = $derived(highlight?.follow ? highlight.identity : undefined);
  const host = {
    moveCursor: (offset: number) => void playground.select({ in: pane, offset }),
    marks: (range: Span) => playground.codec.query((api) => api.marks(pane, range)),
  };
  let generation = $state<number>();

  function takeText(): void {
    paging.reset(first, generation === playground.generation);
    generation = playground.generation;
  }

  $effect.pre(() => {
    if (!isPartial(first)) return untrack(takeText);
    // Loading a whole window into each pane in one task would stall the page.
    const timer = setTimeout(takeText);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (followed !== undefined && generation !== undefined)
      untrack(() => highlight && paging.show(highlight.span.start));
  });
</script>

<div class={['text', { dimmed }]}>
  {#if paging.window}
    {@const { window } = paging}
    {#if monacoLoader.loaded}
      <monacoLoader.loaded.MonacoOutput
        {label}
        {window}
        identity="{generation} {paging.page}"
        {highlight}
        {host}
      />
    {:else}
      <PlainText text={plainExcerpt(window.text)} firstLine={window.firstLine} aria-label={label} readonly />
    {/if}
  {/if}
</div>
<Pager {paging} note="Copy and Download give all of it" />

<style>
  .text {
    flex: 1;
    min-height: 0;
  }

  /* Drained of colour rather than faded, so that it stays readable. */
  .dimmed :global(:is(.view-line span, .line)) {
    color: var(--code-comment) !important;
  }

  .dimmed :global(.view-line .pill.pill) {
    background: var(--surface-sunken);
  }
</style>
