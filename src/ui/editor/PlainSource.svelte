<script lang="ts">
  import { applyEdits } from '../../codec/read/apply-fixes.ts';
  import type { Span } from '../../codec/value/model.ts';
  import type { TextEdit } from '../../codec/value/problems.ts';
  import { lastAtMost } from '../../codec/value/sources.ts';
  import { toast } from '../controls/toast.svelte.ts';
  import { LARGE_TEXT_LENGTH } from '../limits.ts';
  import { monacoLoader } from '../monaco/loader.svelte.ts';
  import { LineEnds, withLineFeeds } from './line-ends.ts';
  import { fitsPlainView, plainExcerpt } from './plain-excerpt.ts';
  import PlainText from './PlainText.svelte';
  import { shifted, type SourceViewProps } from './source.ts';
  import { editBetween } from './text-edits.ts';

  const { label, sources, shown, dialect, markers, highlight, host }: SourceViewProps = $props();

  let element = $state<HTMLTextAreaElement>();
  const excerpt = $derived(plainExcerpt(shown.text));
  const text = $derived(withLineFeeds(excerpt));
  const lineEnds = $derived(new LineEnds(excerpt));
  const readonly = $derived(shown.readOnly || !fitsPlainView(shown.text));
  const colourLines = $derived(monacoLoader.loaded?.colourLines);

  const lineStarts = $derived([0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]);
  const faultyLines = $derived(
    markers?.flatMap(({ severity, location }) =>
      severity === 'error' && location && location.file === shown.file ? lineAt(location.start) : [],
    ),
  );

  function lineAt(offset: number): number {
    return lastAtMost(lineStarts, lineEnds.toShown(offset - shown.start));
  }

  function textOf(file: string | undefined): string | undefined {
    return sources.find((source) => source.file === file)?.text;
  }

  export function select(span: Span): void {
    const { start, end } = lineEnds.spanToShown(shifted(span, -shown.start));
    element?.setSelectionRange(start, end);
    element?.focus();
  }

  export function focusedSelection(): Span | undefined {
    if (!element || element !== document.activeElement) return undefined;
    const selection = { start: element.selectionStart, end: element.selectionEnd };
    return shifted(lineEnds.spanToOriginal(selection), shown.start);
  }

  /** A touch keyboard has no Undo key, so a toast offers it. */
  export function edit(file: string | undefined, edits: TextEdit[]): void {
    const before = textOf(file);
    if (before === undefined) return;
    const after = applyEdits(before, edits);
    host.change(file, after);
    const run = (): void =>
      textOf(file) === after
        ? host.change(file, before)
        : toast('Not undone: the text has been edited since.');
    toast(`Changed ${file ?? 'the input'}.`, { action: { label: 'Undo', run } });
  }

  function handleInput({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    const change = lineEnds.editToOriginal(editBetween(text, currentTarget.value));
    host.change(shown.file, applyEdits(shown.text, [change]));
    handleCursor();
  }

  /** The textarea would change a paste's line ends, and freeze on a long one. */
  function handlePaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const selection = focusedSelection();
    host.expectPaste();
    if (readonly || !selection || (fitsPlainView(pasted) && !`${pasted}${shown.text}`.includes('\r'))) return;
    event.preventDefault();
    const result = applyEdits(shown.text, [{ ...selection, text: pasted }]);
    if (shown.file === undefined && result.length > LARGE_TEXT_LENGTH) host.replace(result);
    else host.change(shown.file, result);
  }

  function handleCursor(): void {
    const selection = focusedSelection();
    if (selection) host.moveCursor(shown.file, selection.start);
  }
</script>

<PlainText
  bind:element
  {text}
  {readonly}
  {faultyLines}
  selectedLines={highlight && [lineAt(highlight.span.start), lineAt(highlight.span.end)]}
  firstLine={shown.firstLine}
  colour={colourLines && ((lines) => colourLines(lines, dialect))}
  aria-label={label}
  oninput={handleInput}
  onpaste={handlePaste}
  onclick={handleCursor}
  onkeyup={handleCursor}
/>
