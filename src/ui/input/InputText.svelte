<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import type { Location } from '../../../worker/protocol.ts';
  import { highlightIn } from '../editor/highlight.ts';
  import Pager from '../editor/Pager.svelte';
  import { fitsPlainView } from '../editor/plain-excerpt.ts';
  import PlainSource from '../editor/PlainSource.svelte';
  import type { SourceHost, SourceView } from '../editor/source.ts';
  import { monacoLoader } from '../monaco/loader.svelte.ts';
  import { REGION_NAMES, view } from '../view.svelte.ts';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const { playground, side, paging } = untrack(() => input);
  let editor = $state<SourceView>();

  // Monaco has no touch selection or paste menu, so fingers get a real textarea while the text fits one.
  const prefersPlain = $derived(view.isTouch && fitsPlainView(input.shown.text));
  const Editor = $derived((!prefersPlain && monacoLoader.loaded?.MonacoSource) || PlainSource);
  const selected = $derived(side === 'input' ? highlightIn('input', playground.selection) : undefined);
  const followed = $derived(selected?.follow ? selected.identity : undefined);
  const highlight = $derived(playground.selection?.input?.file === input.shown.file ? selected : undefined);

  async function turnTo({ file, start }: Location): Promise<void> {
    input.file = file;
    if (file === undefined && input.isPaged) await paging.show(start);
  }

  async function reveal(location: Location): Promise<void> {
    view.showInput(side);
    await turnTo(location);
    await tick();
    editor?.select(location);
  }

  const host: SourceHost = {
    change: (file, text) => input.setText(file, text),
    expectPaste: () => playground.expectNewText(),
    replace: (text) => input.replaceText(text),
    moveCursor: (file, offset) => void (side === 'input' && playground.select({ in: 'input', file, offset })),
    hover: (file, offset) => playground.codec.query((api) => api.hover(side, file, offset)),
    reveal: (location) => void reveal(location),
  };

  onMount(() => {
    const own = {
      reveal: host.reveal,
      edit: (...args: Parameters<SourceView['edit']>) => editor?.edit(...args),
    };
    playground.editors[side] = own;
    return () => {
      if (playground.editors[side] === own) playground.editors[side] = undefined;
    };
  });

  $effect.pre(() => {
    const { firstWindow } = input;
    const { content } = input.document;
    untrack(() => input.takeWindow(firstWindow, content));
  });

  $effect.pre(() => {
    void playground.generation;
    input.file = undefined;
  });

  // Someone who is typing when the editor is swapped carries on where they were.
  $effect.pre(() => {
    void Editor;
    const selection = untrack(() => editor?.focusedSelection());
    if (selection) void tick().then(() => editor?.select(selection));
  });

  $effect(() => {
    if (followed !== undefined)
      untrack(() => playground.selection?.input && turnTo(playground.selection.input));
  });
</script>

<div class="text">
  <Editor
    bind:this={editor}
    label="{REGION_NAMES[side]} text"
    sources={input.sources}
    shown={input.shown}
    dialect={{ syntax: input.syntax, delimiters: input.document.delimiters }}
    markers={input.currentReport?.markers}
    {highlight}
    {host}
  />
  {#if input.isEmpty && input.shown.file === undefined}
    <p class="hint muted">
      {side === 'other'
        ? 'Paste the text to compare with, in any syntax, or drop a file here.'
        : 'Paste JSON, a Python value, a config file or a log line, or drop a file here.'}
    </p>
  {/if}
</div>
{#if input.shown.file === undefined && input.isPaged}<Pager
    {paging}
    isEarly={input.isArriving}
    note="Too large to edit, so read-only"
  />{/if}

<style>
  .text {
    position: relative;
    flex: 1;
    min-height: 2.5rem;
  }

  .text > :global(:first-child) {
    position: absolute;
    inset: 0;
  }

  .hint {
    position: absolute;
    inset: 8px 1.5rem auto calc(var(--text-code) * 2.4 + 20px);
    line-height: var(--line-code);
    pointer-events: none;
  }
</style>
