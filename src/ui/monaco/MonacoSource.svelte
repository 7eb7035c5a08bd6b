<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Span } from '../../codec/value/model.ts';
  import type { TextEdit } from '../../codec/value/problems.ts';
  import type { SourceViewProps } from '../editor/source.ts';
  import { languageFor } from './languages/register.ts';
  import { SourceEditor } from './source-editor.ts';

  const { label, sources, shown, dialect, markers, highlight, host }: SourceViewProps = $props();

  let container: HTMLElement;
  let editor: SourceEditor;
  /** Counts the large texts that have finished loading, whose ranges were cut short until then. */
  let fills = $state(0);
  const place = $derived(`${shown.identity} ${shown.start} ${shown.file} ${fills}`);

  onMount(() => {
    editor = new SourceEditor(container, label, host);
    return () => editor.dispose();
  });

  $effect(() => {
    const wanted = [sources, shown.file, languageFor(dialect)] as const;
    untrack(() => editor.show(...wanted));
    for (const buffer of editor.buffers) if (!buffer.isFilled) void buffer.filled.then(() => fills++);
  });

  $effect(() => {
    void place;
    if (markers) for (const buffer of editor.buffers) buffer.mark(markers);
  });

  $effect(() => {
    void place;
    editor.highlight(highlight);
  });

  export function select(span: Span): void {
    void editor.select(span);
  }

  export function edit(file: string | undefined, edits: TextEdit[]): void {
    void editor.edit(file, edits);
  }

  export function focusedSelection(): Span | undefined {
    return editor.focusedSelection();
  }
</script>

<div class="monaco-host monaco-component" bind:this={container}></div>
