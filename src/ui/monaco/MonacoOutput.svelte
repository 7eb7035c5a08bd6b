<script lang="ts">
  import { onMount } from 'svelte';
  import type { TextWindow } from '../../../worker/protocol.ts';
  import type { Highlight } from '../editor/source.ts';
  import { OutputEditor, type OutputHost } from './output-editor.ts';

  interface Props {
    label: string;
    window: TextWindow;
    /** When it changes, the text is another one and is shown from its top. */
    identity: string;
    highlight?: Highlight;
    host: OutputHost;
  }

  const { label, window, identity, highlight, host }: Props = $props();

  let container: HTMLElement;
  let editor: OutputEditor;

  onMount(() => {
    editor = new OutputEditor(container, label, host);
    return () => editor.dispose();
  });

  $effect(() => editor.show(window, identity));

  $effect(() => {
    void identity;
    editor.highlight(highlight);
  });
</script>

<div class="monaco-host monaco-component" bind:this={container}></div>
