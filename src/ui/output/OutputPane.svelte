<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import FileWarning from '@lucide/svelte/icons/file-exclamation-point';
  import History from '@lucide/svelte/icons/history';
  import type { Pane } from '../../../worker/protocol.ts';
  import { encodingGroups } from '../catalog-menus.ts';
  import { getPlayground } from '../context.ts';
  import Badge from '../controls/Badge.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Select from '../controls/Select.svelte';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import PaneFrame from '../editor/PaneFrame.svelte';
  import { showChanges } from '../inspector/choices.svelte.ts';
  import { REGION_NAMES, view } from '../view.svelte.ts';
  import BasisBanner from './BasisBanner.svelte';
  import ExportActions from './ExportActions.svelte';
  import { Exporter } from './exporter.ts';
  import OutputFooter from './OutputFooter.svelte';
  import OutputText from './OutputText.svelte';
  import { verdictLook } from './verdict.ts';
  import VerdictBanner from './VerdictBanner.svelte';

  const PURPOSES: Record<Pane, string> = {
    exact: 'Your value appears here as JSON that keeps its types in tags.',
    compat: 'Your value appears here as plain JSON, with each loss marked.',
  };

  const { pane, onFold }: { pane: Pane; onFold?: () => void } = $props();
  const playground = getPlayground();
  const exporter = $derived(new Exporter(playground, pane));
  const report = $derived(playground.report);
  const output = $derived(report?.outputs?.[pane]);
  const encoding = $derived(playground.document[pane] ?? output?.encoding);
  const hasFailed = $derived(playground.activity.state === 'failed');
  const isStale = $derived(report?.basis === 'stale' || view.isSlow || hasFailed);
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

  {#snippet status()}
    <span class="verdict" role="status">
      {#if output && isStale}
        <Badge icon={History} title="This is not the output of the input as it now stands.">Stale</Badge>
      {:else if output && report?.basis === 'recovered'}
        <Badge tone="warning" icon={TONE_ICONS.warning} title="The input has errors.">Partial</Badge>
      {:else if output}
        {@const { tone, words, meaning } = verdictLook(output)}
        {#snippet badge()}
          <Badge {tone} icon={TONE_ICONS[tone]} title={meaning}>
            <span class="words">
              {#each words.split(/(?<=, )/) as phrase (phrase)}<span>{phrase}</span>{/each}
            </span>
          </Badge>
        {/snippet}
        {#if output.verdict === 'changed'}
          <button type="button" onclick={() => showChanges(pane)}>{@render badge()}</button>
        {:else}{@render badge()}{/if}
      {/if}
    </span>
  {/snippet}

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

  {#if report && output}
    <VerdictBanner {pane} {output} />
    <OutputText {pane} first={output.window} dimmed={isStale} />
    <BasisBanner {report} />
  {:else}
    <div class="nothing">
      {#if playground.activity.state === 'cancelled' || hasFailed}
        <EmptyState icon={CirclePause} title="Not written yet" />
      {:else if report?.input.state === 'failed'}
        <EmptyState icon={FileWarning} title="No value to write">{report.headline?.message}</EmptyState>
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
  .verdict,
  button {
    display: flex;
  }

  button {
    align-items: center;
    min-height: var(--control-height-small);
    border-radius: 0.625rem;
    text-align: left;
    cursor: pointer;
  }

  button .words > span {
    text-decoration: underline dotted;
    text-underline-offset: 0.25em;
  }

  .verdict :global(.badge) {
    flex: 0 1 auto;
    border-radius: 0.625rem;
  }

  /* Breaks only after the comma of "3 changes, as assumed". */
  .words {
    padding-block: 0.1875rem;
    line-height: 0.875rem;
    white-space: normal;
  }

  .words > span {
    display: inline-block;
    white-space: pre;
  }

  .nothing {
    flex: 1;
    min-height: 0;
  }
</style>
