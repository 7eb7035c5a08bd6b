<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import type { Rows } from '../../../../worker/inspector/protocol.ts';
  import { EDITABLE_LENGTH } from '../../../../worker/limits.ts';
  import type { ProblemRow, Side } from '../../../../worker/protocol.ts';
  import type { PlaygroundDocument } from '../../../workspace/document.ts';
  import { problemActions, type ProblemAction } from '../../../workspace/problem-actions.ts';
  import { getPlayground } from '../../context.ts';
  import Badge from '../../controls/Badge.svelte';
  import Button from '../../controls/Button.svelte';
  import EmptyState from '../../controls/EmptyState.svelte';
  import { SEVERITY_TONES, TONE_ICONS } from '../../controls/tone-icons.ts';
  import Verbatim from '../../controls/Verbatim.svelte';
  import type { Ask } from '../../live-query.svelte.ts';
  import RowList from '../lists/RowList.svelte';
  import Toolbar from '../Toolbar.svelte';

  const SEVERITY_NAMES = { error: 'Error', warning: 'Warning', info: 'Note' };
  const PANE_NAMES = { exact: 'Exact', compat: 'Compat' };

  const playground = getPlayground();
  const comparing = $derived(playground.document.mode === 'compare');
  const fixableSides = $derived(
    (['input', 'other'] as const).filter((side) => playground.report?.[side]?.fixable && isEditable(side)),
  );

  function isEditable(side: Side): boolean {
    const window = playground.report?.[side]?.window;
    return !window || window.totalLength <= EDITABLE_LENGTH;
  }

  function actionsFor(problem: ProblemRow): ProblemAction[] {
    const canFix = problem.location?.file !== undefined || isEditable(problem.side);
    return problemActions(playground, problem).filter(({ kind }) => canFix || kind !== 'fix');
  }

  /** Rows stay on screen until their successors come, but their offsets hold only for the text that they are about. */
  function fetchRows(from: number, count: number): Ask<Rows<ProblemRow & { about?: PlaygroundDocument }>> {
    const about = playground.reported;
    return async (api) => {
      const { total, rows } = await api.problemRows(from, count);
      return { total, rows: rows.map((row) => ({ ...row, about })) };
    };
  }

  function placeOf({ side, location, line, column }: ProblemRow): string {
    const source = location
      ? (location.file ?? (comparing ? (side === 'input' ? 'Input' : 'Other') : ''))
      : 'decoded';
    return `${source} ${line}:${column}`.trim();
  }
</script>

{#if fixableSides.length > 0}
  <Toolbar size="small">
    <Button small icon={WandSparkles} onclick={() => fixableSides.forEach((side) => playground.fixAll(side))}>
      Apply all fixes
    </Button>
  </Toolbar>
{/if}
<div class="stacks">
  <RowList
    label="Problems"
    columns="5.75rem minmax(3.5rem, 1fr) minmax(0, 12fr) minmax(0, 3.5fr)"
    headings={['Kind', 'Line', 'What happened', 'What to do']}
    fetch={fetchRows}
    onActivate={({ side, location }) => location && playground.editors[side]?.reveal(location)}
  >
    {#snippet row(problem)}
      {@const tone = SEVERITY_TONES[problem.severity]}
      <div role="gridcell">
        <Badge {tone} icon={TONE_ICONS[tone]}>{SEVERITY_NAMES[problem.severity]}</Badge>
      </div>
      <span role="gridcell" class="mono muted truncate" title={placeOf(problem)}>{placeOf(problem)}</span>
      <div role="gridcell" class="message">
        {#if problem.pane}<span class="muted">{PANE_NAMES[problem.pane]}:</span>{/if}
        <Verbatim text={problem.message} />
      </div>
      <div role="gridcell" class="actions">
        {#each actionsFor(problem) as { kind, title, run }, position (position)}
          <Button
            small
            {title}
            variant={kind === 'place' ? 'link' : 'default'}
            disabled={problem.about !== playground.document}
            onclick={run}
          >
            {title}
          </Button>
        {/each}
      </div>
    {/snippet}
    {#snippet empty()}
      <EmptyState icon={CircleCheck} title="No problems">
        Errors appear here, with anything that other readers would get wrong.
      </EmptyState>
    {/snippet}
  </RowList>
</div>

<style>
  .message {
    overflow-wrap: anywhere;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }
</style>
