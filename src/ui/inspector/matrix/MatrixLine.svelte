<script lang="ts">
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import type { MatrixRow } from '../../../../worker/inspector/protocol.ts';
  import type { Catalog } from '../../../../worker/protocol.ts';
  import { versionOf } from '../../../codec/encodings/releases.ts';
  import { getPlayground } from '../../context.ts';
  import Badge from '../../controls/Badge.svelte';
  import { TONE_ICONS } from '../../controls/tone-icons.ts';
  import { formatBytes } from '../../byte-sizes.ts';
  import { verdictLook } from '../../output/verdict.ts';
  import VerdictMark from './VerdictMark.svelte';

  interface Props {
    encoding: Catalog['encodings'][number];
    /** Absent until it has been worked out. */
    row: MatrixRow | undefined;
    typeCount: number;
    shown: boolean;
    onChoose(): void;
  }

  const { encoding, row, typeCount, shown, onChoose }: Props = $props();
  const playground = getPlayground();
</script>

<tr class={{ shown }}>
  <th scope="row">
    <button type="button" aria-pressed={shown} title="Show in the {encoding.role} pane" onclick={onChoose}>
      {encoding.label}
    </button>
    <span class="version muted">{versionOf(encoding.library, playground.optionsFor(encoding.id))}</span>
    {#if encoding.library.runsCode}
      {@const warning = `Its reader ${encoding.library.runsCode}`}
      <span class="runs" data-tone="warning" role="img" aria-label={warning} title={warning}>
        <ShieldAlert aria-hidden="true" />
      </span>
    {/if}
    {#if row?.arguments.length}<code class="version muted">{row.arguments.join(', ')}</code>{/if}
  </th>
  {#if row}
    {@const { tone, words, meaning } = verdictLook(row)}
    <td><Badge {tone} icon={TONE_ICONS[tone]} title={meaning}>{words}</Badge></td>
    <td class="number">{row.sizes ? formatBytes(row.sizes.bytes) : '–'}</td>
    <td class="number">{row.sizes ? formatBytes(row.sizes.gzipped) : '–'}</td>
    {#each row.cells as { verdict, note }, column (column)}
      <td class="cell" title={note}><VerdictMark {verdict} /></td>
    {/each}
  {:else}
    <td class="muted" colspan={3 + typeCount}>Working…</td>
  {/if}
</tr>

<style>
  th,
  td {
    height: 1.875rem;
    padding: 0 0.625rem;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  tr:hover > * {
    background: var(--surface-hover);
  }

  tr.shown > * {
    background: var(--highlight);
  }

  th {
    position: sticky;
    left: 0;
    z-index: 1;
    padding-left: 1rem;
    font-weight: 500;
    text-align: left;
  }

  button {
    min-height: 1.5rem;
    color: var(--accent-text);
  }

  button:hover {
    text-decoration: underline;
  }

  .version {
    margin-left: 0.25rem;
    font-size: var(--text-small);
    font-weight: 400;
  }

  .runs {
    display: inline-flex;
    color: var(--tone-text);
    vertical-align: -0.125rem;
  }

  .number {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .cell {
    text-align: center;
  }

  @container inspector (width < 40rem) {
    .version {
      display: none;
    }
  }
</style>
