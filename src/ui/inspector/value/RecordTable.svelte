<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import SearchX from '@lucide/svelte/icons/search-x';
  import type { CsvReader, TableView } from '../../../../worker/inspector/protocol.ts';
  import type { Address } from '../../../codec/value/paths.ts';
  import { plural, shorten } from '../../../codec/value/strings.ts';
  import { getPlayground } from '../../context.ts';
  import Button from '../../controls/Button.svelte';
  import EmptyState from '../../controls/EmptyState.svelte';
  import Menu from '../../controls/Menu.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';
  import { slowQuery } from '../../slow-work.svelte.ts';
  import Cancelled from '../Cancelled.svelte';
  import RowList from '../lists/RowList.svelte';
  import Toolbar from '../Toolbar.svelte';
  import { Extractor, fileNameFor } from './extractor.ts';
  import QueryError from './QueryError.svelte';

  const { address, onClose }: { address: Address; onClose(): void } = $props();

  const READERS: { reader: CsvReader; label: string; detail: string }[] = [
    { reader: 'spreadsheet', label: 'For a spreadsheet', detail: 'Text such as 007 or =1+1 stays text' },
    { reader: 'program', label: 'For a program', detail: 'Each cell just as it is' },
  ];

  const playground = getPlayground();
  const extractor = new Extractor(playground);
  let filter = $state('');
  let sort = $state.raw<TableView['sort']>();

  const arranged = slowQuery(playground, 'Arranging the table', () => {
    const view = { address, filter: filter.trim(), sort };
    return async (api) => ({ view, table: await api.table(view) });
  });
  const view = $derived(arranged.current?.view);
  const table = $derived(arranged.current?.table);

  // An edit can take the list away.
  $effect(() => {
    if (view && !table) onClose();
  });

  /** Upwards, then downwards, then as written. */
  function sortBy(column: number): void {
    sort =
      sort?.column !== column
        ? { column, descending: false }
        : sort.descending
          ? undefined
          : { column, descending: true };
  }

  function download(reader: CsvReader): void {
    const shown = view;
    if (shown && table)
      void extractor.download(
        (api) => api.tableCsv(shown, reader),
        fileNameFor(table.path, 'csv'),
        'text/csv',
      );
  }
</script>

<Toolbar size="large">
  <Button small variant="ghost" icon={ChevronLeft} onclick={onClose}>Tree</Button>
  <span class="count muted" role="status">
    {#if table && !table.fault}
      {table.total < table.length ? `${table.total.toLocaleString('en')} of` : ''}
      {plural(table.length, 'row')}
      {#if address.length > 0}in <code><Verbatim text={shorten(table.path, 24)} /></code>{/if}
      {table.hasMoreColumns ? `(first ${table.columns.length} columns)` : ''}
    {/if}
  </span>
  <input
    class="field"
    type="search"
    aria-label="Filter the rows"
    aria-invalid={table?.fault !== undefined}
    placeholder="Text, or @.total > 100"
    spellcheck="false"
    bind:value={filter}
  />
  <Menu groups={[READERS.map(({ reader, ...item }) => ({ ...item, onSelect: () => download(reader) }))]}>
    {#snippet trigger(props)}
      <Button {...props} small chevron disabled={!table?.total}>Download CSV</Button>
    {/snippet}
  </Menu>
</Toolbar>
{#if arranged.isCancelled}
  <Cancelled onRetry={arranged.retry} />
{:else if view && table?.fault}
  <QueryError query={view.filter} fault={table.fault} />
{:else if view && table}
  {@const shown = view}
  <div class="table" style:--row-width="{6 + table.columns.length * 9}rem">
    <RowList
      label="Records"
      columns="4rem repeat({Math.max(1, table.columns.length)}, minmax(8rem, 1fr))"
      headings={['Index', ...table.columns]}
      fetch={(from, count) => {
        const asked = shown;
        return (api) => api.tableRows(asked, from, count);
      }}
      onMove={({ index }) => playground.select({ in: 'inspector', address: [...address, index] })}
    >
      {#snippet heading(name, position)}
        {@const order = shown.sort?.column === position - 1 ? shown.sort : undefined}
        {@const Arrow = order?.descending ? ArrowDown : ArrowUp}
        <div role="columnheader" aria-sort={order && (order.descending ? 'descending' : 'ascending')}>
          {#if position === 0}
            {name}
          {:else}
            <button type="button" class="hstack" title="Sort by {name}" onclick={() => sortBy(position - 1)}>
              <span class="truncate"><Verbatim text={name || '""'} /></span>
              {#if order}<Arrow aria-hidden="true" />{/if}
            </button>
          {/if}
        </div>
      {/snippet}
      {#snippet row({ index, cells })}
        <span role="rowheader" class="mono muted truncate">{index}</span>
        {#each cells as cell, column (column)}
          <span
            role="gridcell"
            class="mono truncate"
            data-kind={cell?.kind}
            title={cell && `${cell.type}: ${cell.text}`}
          >
            {#if cell}<Verbatim text={cell.text} />{/if}
          </span>
        {/each}
      {/snippet}
      {#snippet empty()}
        <EmptyState icon={SearchX} title="No rows match">
          Try a part of a value, or a condition such as @.total > 100.
        </EmptyState>
      {/snippet}
    </RowList>
  </div>
{/if}

<style>
  .field {
    flex: 1 1 8rem;
    width: 13rem;
    min-width: 0;
    min-height: var(--control-height-small);
    padding-block: 0;
  }

  .count {
    flex: none;
    max-width: 100%;
    font-size: var(--text-small);
  }

  .table {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .table :global(.row-list .rows > *) {
    min-width: var(--row-width);
  }

  .table :global(.row-list .row) {
    min-height: 1.625rem;
    padding-block: 0;
  }

  button {
    gap: 0.25rem;
    width: 100%;
    min-height: 1.625rem;
    outline-offset: -2px;
  }

  button:hover,
  [aria-sort] {
    color: var(--text);
  }

  [data-kind='str'] {
    color: var(--code-string);
  }

  [data-kind='int'],
  [data-kind='float'],
  [data-kind='decimal'] {
    color: var(--code-number);
  }

  [data-kind='bool'],
  [data-kind='null'] {
    color: var(--code-keyword);
  }
</style>
