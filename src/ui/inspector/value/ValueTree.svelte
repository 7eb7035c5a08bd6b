<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import TableIcon from '@lucide/svelte/icons/table';
  import type { ValueRow } from '../../../../worker/inspector/protocol.ts';
  import type { Address } from '../../../codec/value/paths.ts';
  import { getPlayground } from '../../context.ts';
  import Button from '../../controls/Button.svelte';
  import EmptyState from '../../controls/EmptyState.svelte';
  import { followSelection } from '../follow-selection.svelte.ts';
  import RowList from '../lists/RowList.svelte';
  import { liveQuery } from '../../live-query.svelte.ts';
  import { slowQuery } from '../../slow-work.svelte.ts';
  import Cancelled from '../Cancelled.svelte';
  import NoValue from '../NoValue.svelte';
  import { choices } from '../choices.svelte.ts';
  import WithDetail from '../WithDetail.svelte';
  import CopyMatches from './CopyMatches.svelte';
  import ExtractMenu from './ExtractMenu.svelte';
  import QueryError from './QueryError.svelte';
  import SearchBar from './SearchBar.svelte';
  import TreeRow from './TreeRow.svelte';
  import ValueDetail from './ValueDetail.svelte';

  const { onOpenTable }: { onOpenTable(address: Address): void } = $props();

  const playground = getPlayground();
  let rows = $state<RowList<ValueRow>>();
  let active = $state<number>();
  /** Counts openings and closings, after each of which the rows are fetched again. */
  let reshapes = $state(0);

  const typed = $derived(
    choices.search.text.trim() ? { text: choices.search.text.trim(), by: choices.search.by } : undefined,
  );
  const detail = liveQuery(playground, () => {
    const address = playground.selection?.address ?? [];
    return async (api) => ({ address, detail: await api.detail(address) });
  });

  const recordList = liveQuery(playground, () => {
    const address = playground.selection?.address ?? [];
    return (api) => api.recordListNear(address);
  });

  const counted = slowQuery(playground, 'Searching', () => {
    const asked = typed;
    return asked && (async (api) => ({ search: asked, ...(await api.countMatches(asked)) }));
  });
  const found = $derived(counted.current);
  /** The search that the list shows. It follows the field only once the worker has the matches. */
  const search = $derived(found?.search);

  /** The search whose list `active` is a row of. In another list, that number is another value. */
  let activeIn: typeof search;

  followSelection(playground, {
    rowOf: (address) => (search ? undefined : (api) => api.revealValue(address)),
    activeAddress() {
      const row = activeIn === search ? rows?.rowAt(active) : undefined;
      return search || row?.depth ? row?.address : undefined;
    },
    show(row) {
      activeIn = search;
      active = row;
      if (row !== undefined) reshapes++;
    },
  });

  function select(address: Address): void {
    void playground.select({ in: 'inspector', address });
  }

  async function setOpen({ address }: ValueRow, open: boolean): Promise<void> {
    active = await playground.codec.query(async (api) => {
      await api.setOpen(address, open);
      return api.revealValue(address);
    });
    reshapes++;
    select(address);
  }

  function handleKey(key: string, row: ValueRow): boolean {
    if (search || !['ArrowRight', 'ArrowLeft', ' '].includes(key)) return false;
    const opening = key === ' ' ? !row.open : key === 'ArrowRight';
    if (row.open === !opening) void setOpen(row, opening);
    else if (key === 'ArrowLeft') select(row.address.slice(0, -1));
    else if (row.open) select([...row.address, 0]);
    return true;
  }
</script>

{#snippet closerLook()}
  {#if detail.current?.detail}<ValueDetail
      address={detail.current.address}
      detail={detail.current.detail}
    />{/if}
{/snippet}

<SearchBar
  matches={search === typed && !found?.fault ? found?.total : undefined}
  isInvalid={found?.fault !== undefined}
  onStep={(step) => rows?.step(step)}
>
  {#if found}<CopyMatches search={found.search} total={found.total} />
  {:else if recordList.current}
    {@const address = recordList.current}
    <Button
      small
      icon={TableIcon}
      title="Show the nearest list of records as a table"
      onclick={() => onOpenTable(address)}
    >
      Table
    </Button>
  {/if}
  <ExtractMenu />
</SearchBar>
{#if counted.isCancelled}
  <Cancelled onRetry={counted.retry} />
{:else if found?.fault}
  <QueryError query={found.search.text} fault={found.fault} />
{:else}
  <WithDetail label="Selected value" detail={detail.current?.detail && closerLook}>
    <RowList
      bind:this={rows}
      bind:active
      label={search ? 'Matches' : 'Value'}
      columns="minmax(0, 1fr)"
      fetch={(from, count) => {
        const query = search;
        void reshapes;
        return (api) => (query ? api.matchRows(query, from, count) : api.valueRows(from, count));
      }}
      attributes={({ depth, open }) => ({ 'aria-level': depth + 1, 'aria-expanded': open })}
      onMove={({ address }) => select(address)}
      onKey={handleKey}
    >
      {#snippet row(item)}<TreeRow
          row={item}
          flat={search !== undefined}
          onToggle={() => setOpen(item, !item.open)}
        />{/snippet}
      {#snippet empty()}
        {#if search}
          <EmptyState icon={SearchX} title="No matches">
            Try a part of a key or value, a type such as datetime, or JSONPath such as $.rows[*].id.
          </EmptyState>
        {:else}
          <NoValue />
        {/if}
      {/snippet}
    </RowList>
  </WithDetail>
{/if}
