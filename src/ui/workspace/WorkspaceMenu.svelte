<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Clock from '@lucide/svelte/icons/clock';
  import MenuIcon from '@lucide/svelte/icons/menu';
  import Presentation from '@lucide/svelte/icons/presentation';
  import Scale from '@lucide/svelte/icons/scale';
  import { getPlayground, getWorkspace } from '../context.ts';
  import IconButton from '../controls/IconButton.svelte';
  import { LateModule } from '../controls/late-module.svelte.ts';
  import Menu from '../controls/Menu.svelte';
  import type { MenuItem } from '../controls/types.ts';
  import { saveWorkspace } from './actions.ts';

  const playground = getPlayground();
  const workspace = getWorkspace();
  const { drafts } = workspace;
  const draftsDialog = new LateModule(() => import('./DraftsDialog.svelte'));
  const RecentDrafts = $derived(draftsDialog.content?.default);
  let draftsOpen = $state(false);

  async function showDrafts(): Promise<void> {
    draftsOpen = await draftsDialog.loadOrSay();
  }

  // Made on demand, so that the page's one file input is that of “Open file”.
  function chooseFile(): void {
    const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
    picker.addEventListener('change', () => {
      const file = picker.files?.[0];
      if (file) void workspace.openWorkspaceFile(file);
    });
    picker.click();
  }

  const groups: MenuItem[][] = $derived([
    [
      { label: 'New document', icon: FilePlus, onSelect: () => workspace.openBlank() },
      { label: 'Recent drafts', icon: Clock, onSelect: showDrafts },
    ],
    [
      {
        label: 'Save workspace file',
        detail: 'Inputs, imports and settings in one file',
        icon: Download,
        onSelect: () => saveWorkspace(playground.document),
      },
      { label: 'Open workspace file', icon: FolderOpen, onSelect: chooseFile },
    ],
    [
      {
        label: workspace.view.presentation ? 'Normal size' : 'Presentation size',
        icon: Presentation,
        onSelect: () => workspace.setPresentation(!workspace.view.presentation),
      },
      { label: 'Licences', icon: Scale, onSelect: () => window.open('licenses.txt', '_blank', 'noopener') },
    ],
  ]);
</script>

{#if drafts}
  <Menu {groups}>
    {#snippet trigger(props)}<IconButton
        {...props}
        icon={MenuIcon}
        label="Workspace"
        variant="ghost"
      />{/snippet}
  </Menu>
  <RecentDrafts {drafts} bind:open={draftsOpen} />
{/if}
