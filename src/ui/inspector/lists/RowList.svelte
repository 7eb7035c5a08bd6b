<script lang="ts" generics="T">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { Virtualizer, type VirtualizerHandle } from 'virtua/svelte';
  import type { Rows } from '../../../../worker/inspector/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import { ROWS_PER_PART } from '../../limits.ts';
  import { liveQuery, type Ask } from '../../live-query.svelte.ts';
  import { rowAfterKey, windowAround } from './navigation.ts';
  import Pager from './Pager.svelte';
  import './rows.css';

  interface Props {
    label: string;
    /** Runs again whenever something that it reads changes. */
    fetch(from: number, count: number): Ask<Rows<T>>;
    /** A CSS track list. */
    columns: string;
    /** The headings of a grid. Without them the list is a tree. */
    headings?: string[];
    /** Draws a heading, with its role, from its text and position. */
    heading?: Snippet<[string, number]>;
    row: Snippet<[T]>;
    empty?: Snippet;
    active?: number;
    attributes?(row: T): HTMLAttributes<HTMLDivElement>;
    /** The user moved to a row. */
    onMove?(row: T): void;
    /** The user clicked a row, or pressed Enter on it. */
    onActivate?(row: T): void;
    /** Gives true when it used the key. */
    onKey?(key: string, row: T): boolean;
  }

  let {
    label,
    fetch,
    columns,
    headings,
    heading,
    row,
    empty,
    active = $bindable(),
    attributes,
    onMove,
    onActivate,
    onKey,
  }: Props = $props();

  const id = $props.id();
  const playground = getPlayground();
  let scroller = $state<HTMLElement>();
  let list = $state<VirtualizerHandle>();
  let headingHeight = $state(0);
  let chosenPart = $state(0);
  let firstVisible = $state(0);

  const from = $derived(windowAround(firstVisible).from);
  const loaded = liveQuery(playground, () => {
    const start = from;
    const ask = fetch(start, windowAround(start).count);
    return async (api) => ({ start, ...(await ask(api)) });
  });
  const count = $derived(loaded.current?.total ?? 0);
  const partStart = $derived(
    Math.min(chosenPart, Math.max(0, Math.ceil(count / ROWS_PER_PART) - 1)) * ROWS_PER_PART,
  );
  const slots = $derived(new Array<undefined>(Math.min(count - partStart, ROWS_PER_PART)));

  export function rowAt(index: number | undefined): T | undefined {
    return index === undefined ? undefined : loaded.current?.rows[index - loaded.current.start];
  }

  /** Moves to the next or the previous row, going round at the ends. */
  export function step(by: 1 | -1): void {
    if (count > 0) void moveTo(((activeInRange ?? (by > 0 ? -1 : 0)) + by + count) % count);
  }

  $effect(() => {
    if (firstVisible >= count) firstVisible = Math.max(0, count - 1);
  });

  const activeInRange = $derived(active !== undefined && active < count ? active : undefined);
  $effect(() => {
    const index = activeInRange;
    if (index !== undefined) void untrack(() => bringIntoView(index));
  });

  async function bringIntoView(index: number): Promise<void> {
    chosenPart = Math.floor(index / ROWS_PER_PART);
    await tick();
    if (!list || !scroller) return;
    const slot = index - partStart;
    const top = list.getItemOffset(slot) - scroller.scrollTop;
    if (top < 0) list.scrollToIndex(slot, { align: 'start' });
    else if (top + list.getItemSize(slot) > scroller.clientHeight - headingHeight)
      list.scrollToIndex(slot, { align: 'end', offset: headingHeight });
  }

  function showPart(part: number): void {
    chosenPart = part;
    firstVisible = part * ROWS_PER_PART;
    list?.scrollTo(0);
  }

  async function moveTo(index: number): Promise<void> {
    active = index;
    const found = rowAt(index) ?? (await playground.codec.query(fetch(index, 1)))?.rows[0];
    if (found && active === index) onMove?.(found);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.target !== scroller || event.ctrlKey || event.metaKey || event.altKey) return;
    const current = rowAt(active);
    const next = rowAfterKey(event.key, active, count);
    if (next !== undefined) void moveTo(next);
    else if (current && event.key === 'Enter') onActivate?.(current);
    else if (!current || !onKey?.(event.key, current)) return;
    event.preventDefault();
  }

  function handleClick(event: MouseEvent, index: number, clicked: T): void {
    if (event.target instanceof Element && event.target.closest('button')) return;
    void moveTo(index);
    onActivate?.(clicked);
  }
</script>

<div class="row-list">
  {#if count > 0}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      bind:this={scroller}
      class="rows"
      style:--columns={columns}
      role={headings ? 'grid' : 'tree'}
      tabindex="0"
      aria-label={label}
      aria-rowcount={headings ? count + 1 : undefined}
      aria-activedescendant={rowAt(active) ? `${id}-${active}` : undefined}
      onkeydown={handleKey}
    >
      {#if headings}
        <div class="row headings" role="row" aria-rowindex="1" bind:offsetHeight={headingHeight}>
          {#each headings as name, position (position)}{#if heading}{@render heading(
                name,
                position,
              )}{:else}<div role="columnheader">{name}</div>{/if}{/each}
        </div>
      {/if}
      {#if scroller}
        <Virtualizer
          bind:this={list}
          data={slots}
          scrollRef={scroller}
          getKey={(_, slot) => slot}
          keepMounted={activeInRange !== undefined &&
          activeInRange >= partStart &&
          activeInRange - partStart < slots.length
            ? [activeInRange - partStart]
            : []}
          onscroll={(offset) => (firstVisible = partStart + (list?.findItemIndex(offset) ?? 0))}
        >
          {#snippet children(_, slot)}
            {@const index = partStart + slot}
            {@const item = rowAt(index)}
            {#if item}
              <div
                id="{id}-{index}"
                class="row"
                role={headings ? 'row' : 'treeitem'}
                aria-rowindex={headings ? index + 2 : undefined}
                aria-selected={index === active}
                onclick={(event) => handleClick(event, index, item)}
                {...attributes?.(item)}
              >
                {@render row(item)}
              </div>
            {:else}
              <div class="row" aria-hidden="true"></div>
            {/if}
          {/snippet}
        </Virtualizer>
      {/if}
    </div>
    {#if count > ROWS_PER_PART}<Pager
        start={partStart}
        size={ROWS_PER_PART}
        total={count}
        onChange={showPart}
      />{/if}
  {:else if loaded.current}
    {@render empty?.()}
  {/if}
</div>
