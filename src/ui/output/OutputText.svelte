<script lang="ts">
  import { untrack } from 'svelte';
  import type { OutputReport, Pane, TextWindow } from '../../../worker/protocol.ts';
  import type { Span } from '../../codec/value/model.ts';
  import { getPlayground } from '../context.ts';
  import { highlightIn } from '../editor/highlight.ts';
  import Pager from '../editor/Pager.svelte';
  import { Paging } from '../editor/paging.svelte.ts';
  import { plainExcerpt } from '../editor/plain-excerpt.ts';
  import PlainText from '../editor/PlainText.svelte';
  import { askInEffect } from '../live-query.svelte.ts';
  import { monacoLoader } from '../monaco/loader.svelte.ts';
  import { afterPaints } from '../paints.ts';
  import { REGION_NAMES } from '../view.svelte.ts';

  interface Props {
    pane: Pane;
    output: OutputReport | undefined;
    /** The start of the text that is being written, which takes the place of `output`. */
    early: TextWindow | undefined;
    isStale: boolean;
  }

  const { pane, output, early, isStale }: Props = $props();
  const playground = getPlayground();
  const label = $derived(`${REGION_NAMES[pane]} text`);
  const paging = new Paging((offset) => playground.codec.query((api) => api.window(pane, offset)));
  const highlight = $derived(highlightIn(pane, playground.selection));
  const followed = $derived(highlight?.follow ? highlight.identity : undefined);
  const host = {
    moveCursor: (offset: number) => void playground.select({ in: pane, offset }),
    marks: async (range: Span) => (isEarly ? [] : playground.codec.query((api) => api.marks(pane, range))),
  };
  let generation = $state<number>();
  /** The early window last taken, which stays up until its successor is. */
  let takenEarly = $state.raw<TextWindow>();
  const isEarly = $derived(takenEarly !== undefined && paging.window === takenEarly);
  const isUnmeasured = $derived(
    paging.window?.totalLength === Infinity && playground.activity.state === 'idle',
  );

  function takeText(first: TextWindow): void {
    const its = playground.outlook.early?.generation ?? playground.generation;
    // Someone who is on a later page of this document is not sent back for a mere start.
    if (first === early && its === generation && paging.window?.start) return;
    takenEarly = first === early ? first : undefined;
    paging.reset(first, its === generation);
    generation = its;
  }

  $effect.pre(() => {
    const first = early ?? output?.window;
    // The input is drawn first, then Compat, then Exact: all three in one frame would stall the page.
    if (first && first === early) return afterPaints(pane === 'compat' ? 1 : 2, () => takeText(first));
    if (first) return untrack(() => takeText(first));
    if (!output) return undefined;
    // The report was made while this pane was out of sight.
    return askInEffect(
      playground,
      (api) => api.window(pane, 0),
      (fetched) => {
        if (fetched) takeText(fetched);
        playground.reselect();
      },
    );
  });

  $effect(() => {
    if (!isUnmeasured) return;
    const { report } = playground;
    void untrack(() =>
      playground.codec.query(async (api) => await api.extent(pane), { occupies: false }),
    ).then((extent) => {
      if (!extent || report !== playground.report) return;
      if (extent === 'past the limit') playground.analyse();
      else paging.measure(extent);
    });
  });

  $effect(() => {
    if (followed !== undefined && generation !== undefined)
      untrack(() => highlight && paging.show(highlight.span.start));
  });
</script>

<div class={['text', { dimmed: isStale && !isEarly }]}>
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
<Pager {paging} {isEarly} note="Copy and Download give all of it" />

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
