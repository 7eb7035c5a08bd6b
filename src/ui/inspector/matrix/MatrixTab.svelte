<script lang="ts">
  import type { EncodingId } from '../../../codec/value/ids.ts';
  import { getPlayground } from '../../context.ts';
  import NoValue from '../NoValue.svelte';
  import Toolbar from '../Toolbar.svelte';
  import MatrixLine from './MatrixLine.svelte';
  import { MatrixRows } from './rows.svelte.ts';
  import { MARKS, VERDICTS } from './marks.ts';
  import VerdictMark from './VerdictMark.svelte';

  const ROLES = [
    { pane: 'exact', heading: 'Exact encodings' },
    { pane: 'compat', heading: 'Compat encodings' },
  ] as const;

  const playground = getPlayground();
  const matrix = new MatrixRows(playground);
  const outputs = $derived(playground.report?.outputs);
  const isShown = (id: EncodingId): boolean =>
    outputs?.exact.encoding === id || outputs?.compat.encoding === id;
</script>

{#if outputs}
  <Toolbar>
    {#each VERDICTS as verdict (verdict)}
      <span class="key muted">
        <span aria-hidden="true"><VerdictMark {verdict} /></span>{MARKS[verdict].word}
      </span>
    {/each}
  </Toolbar>
  <div class="scroller">
    <table aria-label="This document in every encoding">
      <thead>
        <tr>
          <th scope="col">Encoding</th>
          <th scope="col">Verdict</th>
          <th scope="col" class="number" title="Of the library's own bytes">Size</th>
          <th scope="col" class="number">Gzipped</th>
          {#each matrix.types as { name, count } (name)}
            <th scope="col" class="type" title="{name}: {count.toLocaleString('en')} in this document">
              <code>{name}</code>
            </th>
          {/each}
        </tr>
      </thead>
      {#each ROLES as { pane, heading } (pane)}
        <tbody aria-label={heading}>
          {#each playground.catalog?.encodings.filter(({ role }) => role === pane) ?? [] as encoding (encoding.id)}
            <MatrixLine
              {encoding}
              row={matrix.rows[encoding.id]}
              typeCount={matrix.types.length}
              shown={isShown(encoding.id)}
              onChoose={() => playground.update({ [pane]: encoding.id })}
            />
          {/each}
        </tbody>
      {/each}
    </table>
  </div>
{:else}
  <NoValue />
{/if}

<style>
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

  tbody + tbody :global(tr:first-child > *) {
    border-top: 2px solid var(--border-strong);
  }
</style>
