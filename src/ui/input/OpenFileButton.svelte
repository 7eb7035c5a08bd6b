<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { getWorkspace } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import FilePicker from './FilePicker.svelte';
  import { openFiles } from './open-files.ts';

  const workspace = getWorkspace();
  let picker: FilePicker;

  function handleKeydown(event: KeyboardEvent): void {
    if (event.key !== 'o' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    picker.ask();
  }
</script>

<svelte:window onkeydown={handleKeydown} />

<Button icon={FolderOpen} collapse onclick={() => picker.ask()}>Open file</Button>
<FilePicker bind:this={picker} label="Open file" onPick={(files) => openFiles(workspace, 'input', files)} />
