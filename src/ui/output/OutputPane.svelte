<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import type { Pane } from '../../../worker/protocol.ts';
  import { encodingGroups } from '../catalog-menus.ts';
  import { getPlayground } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Select from '../controls/Select.svelte';
  import PaneFrame from '../editor/PaneFrame.svelte';
  import { REGION_NAMES, view } from '../view.svelte.ts';
  import BasisBanner from './BasisBanner.svelte';
  import ExportActions from './ExportActions.svelte';
  import { Exporter } from './exporter.ts';
  import OutputFooter from './OutputFooter.svelte';
  import OutputText from './OutputText.svelte';
  import Unread from './Unread.svelte';
  import VerdictBadge from './VerdictBadge.svelte';
  import VerdictBanner from './VerdictBanner.svelte';

  const PURPOSES: Record<Pane, string> = {
    exact: 'Your value appears here as JSON that keeps its types in tags.',
    compat: 'Your value appears here as plain JSON, with each loss marked.',
  };

  interface Props {
    pane: Pane;
    onFold?: () => void;
    /** The pane is about to be folded away, and its editor goes then rather than in an earlier, busier task. */
    isFolding?: boolean;
  }

  const { pane, onFold, isFolding = false }: Props = $props();
  const playground = getPlayground();
  const exporter = $derived(new Exporter(playground, pane));
  const report = $derived(playground.report);
  const output = $derived(report?.outputs?.[pane]);
  const { outlook } = playground;
  const early = $derived(outlook.early?.outputs[pane]);
  const encoding = $derived(playground.document[pane] ?? (early ?? output)?.encoding);
  const hasFailed = $derived(playground.activity.state === 'failed');
  const isStale = $derived(report?.basis === 'stale' || (view.isSlow && outlook.isChecking) || hasFailed);
  const groups = $derived(
    encodingGroups(playground.catalog, pane, report?.input, (id) => playground.optionsFor(id)),
  );
</script>

<PaneFrame name={REGION_NAMES[pane]}>
  {#snippet menus()}
    <Select
      label="Encoding"
      value={encoding}
      text={encoding ? undefined : 'Auto'}
      {groups}
      onChange={(id) => playground.update({ [pane]: id })}
    />
  {/snippet}

  {#snippet status()}<VerdictBadge {pane} />{/snippet}

  {#snippet actions()}
    <ExportActions
      {exporter}
      disabled={!output || output.verdict === 'refused' || Boolean(output.failure) || hasFailed}
    />
    {#if onFold}<IconButton
        icon={ChevronLeft}
        label="Fold Exact"
        small
        variant="ghost"
        onclick={onFold}
      />{/if}
  {/snippet}

  {#if outlook.replaced[pane]}
    <Banner tone="neutral">The lines shown first were replaced: {outlook.replaced[pane]}.</Banner>
  {/if}
  {#if output || early || isFolding}
    {#if output && !outlook.isChecking}<VerdictBanner {output} />{/if}
    <OutputText {pane} {output} early={early?.window} {isStale} />
    {#if report}<BasisBanner {report} />{/if}
  {:else}
    <div class="nothing">
      {#if playground.activity.state === 'cancelled' || hasFailed}
        <EmptyState icon={CirclePause} title="Not written yet" />
      {:else if report?.input.state === 'failed'}
        <Unread reason={report.headline?.message} />
      {:else if report?.input.state === 'empty'}
        <EmptyState icon={Braces} title="Nothing to write yet">{PURPOSES[pane]}</EmptyState>
      {/if}
    </div>
  {/if}

  {#snippet footer()}
    {#if output && !hasFailed}<OutputFooter
        {pane}
        {output}
      />{:else if playground.activity.state === 'working'}Loading…{/if}
  {/snippet}
</PaneFrame>

<style>
  .nothing {
    flex: 1;
    min-height: 0;
  }
</style>
