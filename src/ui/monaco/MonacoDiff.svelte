<script lang="ts">
  import { onMount } from 'svelte';
  import { withLineFeeds } from '../editor/line-ends.ts';
  import { editBetween } from '../editor/text-edits.ts';
  import { JSON_LANGUAGE } from './languages/register.ts';
  import { createModel, rangeOf } from './models.ts';
  import { editor } from './monaco.ts';
  import { baseOptions, wrapOptions, wraps } from './options.ts';

  const props: Record<'original' | 'modified' | 'originalLabel' | 'modifiedLabel', string> = $props();

  const original = createModel('', JSON_LANGUAGE);
  const modified = createModel('', JSON_LANGUAGE);
  let container: HTMLElement;
  let diff: editor.IStandaloneDiffEditor;

  function update(model: editor.ITextModel, text: string): void {
    const edit = editBetween(model.getValue(), withLineFeeds(text));
    model.applyEdits([{ range: rangeOf(model, edit), text: edit.text }]);
  }

  $effect(() => update(original, props.original));
  $effect(() => update(modified, props.modified));

  onMount(() => {
    diff = editor.createDiffEditor(container, {
      ...baseOptions(),
      readOnly: true,
      domReadOnly: true,
      lineDecorationsWidth: 16,
      ignoreTrimWhitespace: false,
      renderOverviewRuler: false,
      renderMarginRevertIcon: false,
      renderGutterMenu: false,
      enableSplitViewResizing: false,
      renderSideBySideInlineBreakpoint: 600,
    });
    const viewModel = diff.createViewModel({ original, modified });
    diff.setModel(viewModel);
    return () => {
      diff.setModel(null);
      for (const disposable of [viewModel, diff, original, modified]) disposable.dispose();
    };
  });

  $effect(() => diff.updateOptions(wrapOptions(wraps(props.original) && wraps(props.modified))));

  $effect(() => {
    // The diff editor's own options would overwrite labels that were set on its two editors.
    const labels: editor.IDiffEditorConstructionOptions = {
      originalAriaLabel: props.originalLabel,
      modifiedAriaLabel: props.modifiedLabel,
    };
    diff.updateOptions(labels);
  });
</script>

<div class="monaco-host monaco-component" bind:this={container}></div>
