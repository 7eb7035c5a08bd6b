<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { toast } from '../controls/toast.svelte.ts';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import { nameProblem, unusedName } from './imports.ts';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const front = $derived(input.shown.file);
  const mainName = $derived(input.document.fileName ?? 'Main');
  let renaming = $state<string>();

  function hasErrors(file: string | undefined): boolean {
    return (
      input.report?.markers.some(
        ({ severity, location }) => severity === 'error' && location && location.file === file,
      ) ?? false
    );
  }

  function add(): void {
    renaming = unusedName(input.document.files);
    input.addFile(renaming);
  }

  function finishRenaming(wanted: string): void {
    const current = renaming;
    renaming = undefined;
    if (current === undefined || wanted === current) return;
    const problem = nameProblem(input.document.files, current, wanted);
    if (problem) toast(problem, { tone: 'warning' });
    else input.renameFile(current, wanted);
  }

  function handleKeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Escape') renaming = undefined;
    finishRenaming(event.currentTarget.value.trim());
    input.playground.editors[input.side]?.reveal({ file: input.shown.file, start: 0, end: 0 });
  }
</script>

<div class="files" role="group" aria-label="Files" data-file-tabs>
  <div class="list">
    {#each input.sources as { file } (file === undefined ? 0 : file)}
      {#if file !== undefined && file === renaming}
        <input
          class="field"
          aria-label="File name"
          value={file}
          spellcheck="false"
          autocapitalize="off"
          onkeydown={handleKeydown}
          onblur={({ currentTarget }) => finishRenaming(currentTarget.value.trim())}
          {@attach (field) => {
            field.focus();
            field.select();
          }}
        />
      {:else}
        <button
          type="button"
          class="tab"
          aria-current={file === front}
          onclick={() => (input.file = file)}
          ondblclick={() => (renaming = file)}
        >
          <span class="truncate">{file ?? mainName}</span>
          {#if hasErrors(file)}<TONE_ICONS.danger
              role="img"
              aria-label="has errors"
              color="var(--danger-text)"
            />{/if}
        </button>
      {/if}
    {/each}
  </div>
  {#if front !== undefined}
    <IconButton
      icon={Pencil}
      label="Rename {front}"
      variant="ghost"
      small
      onclick={() => (renaming = front)}
    />
    <IconButton
      icon={Trash2}
      label="Remove {front}"
      variant="ghost"
      small
      onclick={() => input.removeFile(front)}
    />
  {:else if input.document.fileName !== undefined}
    <IconButton icon={X} label="Close {mainName}" variant="ghost" small onclick={() => input.close()} />
  {/if}
  {#if input.syntax === 'jsn'}<Button icon={Plus} aria-label="Add file" variant="ghost" small onclick={add}>
      File
    </Button>{/if}
</div>

<style>
  .files,
  .list,
  .tab {
    display: flex;
    align-items: center;
  }

  .files {
    flex: none;
    padding: 0 0.375rem;
    box-shadow: inset 0 -1px var(--border);
    font-size: var(--text-small);
  }

  .list {
    flex: 1;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: thin;
  }

  .tab {
    flex: none;
    gap: 0.25rem;
    max-width: 14rem;
    height: calc(var(--control-height) + 0.125rem);
    padding: 0 0.5rem;
    border-block: 2px solid transparent;
    outline-offset: -2px;
    color: var(--text-muted);
    font-weight: 500;
  }

  .tab:hover,
  .tab[aria-current='true'] {
    color: var(--text);
  }

  .tab[aria-current='true'] {
    border-bottom-color: var(--accent-text);
  }

  input {
    flex: none;
    width: 9rem;
    min-height: 0;
    padding-block: 0.125rem;
    outline-offset: -1px;
  }
</style>
