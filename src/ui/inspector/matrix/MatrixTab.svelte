<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import type { EncodingId } from '../../../codec/value/ids.ts';
  import { getPlayground } from '../../context.ts';
  import Segmented from '../../controls/Segmented.svelte';
  import Cancelled from '../Cancelled.svelte';
  import NoValue from '../NoValue.svelte';
  import Toolbar from '../Toolbar.svelte';
  import AdviceCard from './AdviceCard.svelte';
  import MatrixLine from './MatrixLine.svelte';
  import { MARKS, VERDICTS } from './marks.ts';
  import { inOrder, LANGUAGE_NAMES, metFirst, type Order } from './order.ts';
  import { MatrixRows } from './rows.svelte.ts';
  import VerdictMark from './VerdictMark.svelte';

  const FILTERS = [
    { value: 'python', label: LANGUAGE_NAMES.python },
    { value: 'javascript', label: LANGUAGE_NAMES.javascript },
    { value: 'all', label: 'All' },
  ] as const;

  const playground = getPlayground();
  const matrix = new MatrixRows(playground);
  let order = $state<Order>('verdict');
  const outputs = $derived(playground.report?.outputs);
  const isShown = (id: EncodingId): boolean =>
    outputs?.exact.encoding === id || outputs?.compat.encoding === id;
</script>

{#snippet sorter(by: Order, label: string)}
  <th scope="col" aria-sort={order === by ? 'ascending' : undefined}>
    <button type="button" class="sorter" title="Sort by {by}" onclick={() => (order = by)}>
      {label}{#if order === by}<ArrowDown aria-hidden="true" />{/if}
    </button>
  </th>
{/snippet}

{#if !outputs}
  <NoValue />
{:else if matrix.isCancelled}
  <Cancelled onRetry={() => matrix.retry()} />
{:else}
  <Toolbar size="small">
    <Segmented
      small
      label="Language"
      value={matrix.filter}
      options={[...FILTERS]}
      onChange={(filter) => (matrix.chosen = filter)}
    />
  </Toolbar>
  <div class="matrix">
    {#if matrix.advice === 'working'}
      <div class="advice"><p class="waiting muted">Looking for what works…</p></div>
    {:else if matrix.advice}
      <div class="advice">
        {#each metFirst(matrix.advice.recommendations) as recommendation (recommendation.need)}
          <AdviceCard {recommendation} language={LANGUAGE_NAMES[matrix.advice.language]} />
        {/each}
      </div>
    {/if}
    <div class="scroller">
      <table aria-label="This document in every encoding">
        <thead>
          <tr>
            {@render sorter('name', 'Encoding')}
            {@render sorter('verdict', 'Verdict')}
            <th scope="col" class="number" title="Of the library's own bytes">Size</th>
            <th scope="col" class="number">Gzipped</th>
            {#each matrix.types as { name, count } (name)}
              <th scope="col" class="type" title="{name}: {count.toLocaleString('en')} in this document">
                <code>{name}</code>
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each inOrder(matrix.encodings, matrix.rows, order) as encoding (encoding.id)}
            <MatrixLine
              {encoding}
              row={matrix.rows[encoding.id]}
              typeCount={matrix.types.length}
              shown={isShown(encoding.id)}
              onChoose={() => playground.update({ [encoding.role]: encoding.id })}
            />
          {/each}
        </tbody>
      </table>
      <p class="legend muted">
        {#each VERDICTS as verdict (verdict)}
          <span class="key">
            <span aria-hidden="true"><VerdictMark {verdict} /></span>{MARKS[verdict].word}
          </span>
        {/each}
        <span class="key">
          <span class="runs" data-tone="warning"><ShieldAlert aria-hidden="true" /></span>reader can run code
        </span>
      </p>
    </div>
  </div>
{/if}

<style>
  .matrix {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .advice {
    display: grid;
    flex: none;
    align-content: start;
    gap: 0.375rem;
    width: min(33rem, 44%);
    padding: 0.375rem 0.5rem;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }

  .waiting {
    padding: 0.125rem 0.5rem;
  }

  .legend {
    position: sticky;
    left: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 0.5rem;
    padding: 0.5rem 1rem;
  }

  .runs {
    color: var(--tone-text);
  }

  .sorter {
    display: inline-flex;
    align-items: center;
    gap: 0.25rem;
    min-height: 1.5rem;
  }

  .sorter:hover,
  [aria-sort] .sorter {
    color: var(--text);
  }

  .key {
    display: inline-flex;
    align-items: center;
    gap: 0.25rem;
    margin-right: 0.25rem;
    font-size: var(--text-small);
  }

  .key span {
    display: flex;
  }

  .scroller {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    overflow: auto;
  }

  table {
    width: 100%;
    border-spacing: 0;
    white-space: nowrap;
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 2;
    height: 1.9375rem;
    padding: 0 0.625rem;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    text-align: left;
  }

  thead th:first-child {
    left: 0;
    z-index: 3;
    padding-left: 1rem;
  }

  thead .number {
    text-align: right;
  }

  thead .type {
    max-width: 9rem;
    overflow: hidden;
    text-align: center;
    text-overflow: ellipsis;
  }

  @container inspector (width < 52rem) {
    .matrix {
      display: block;
      overflow-y: auto;
    }

    .advice {
      width: auto;
      border-right: none;
    }
  }
</style>
