<script lang="ts">
  import Binary from '@lucide/svelte/icons/binary';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileArchive from '@lucide/svelte/icons/file-archive';
  import Save from '@lucide/svelte/icons/save';
  import { copyText } from '../controls/clipboard.ts';
  import CopyButton from '../controls/CopyButton.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import Menu from '../controls/Menu.svelte';
  import type { MenuItem } from '../controls/types.ts';
  import DownloadDialog from './DownloadDialog.svelte';
  import { PLAIN_UTF8, type Exporter } from './exporter.ts';
  import { canSaveOver } from './save-over.ts';

  const { exporter, disabled }: { exporter: Exporter; disabled: boolean } = $props();
  let choosing = $state(false);

  const saveItem: MenuItem = {
    label: 'Save over a file…',
    icon: Save,
    onSelect: () => exporter.saveOver(PLAIN_UTF8),
  };
  const groups: MenuItem[][] = [
    [
      { label: 'Download', icon: Download, onSelect: () => exporter.download(PLAIN_UTF8) },
      {
        label: 'Download as…',
        detail: 'UTF-16, UTF-32, gzip or zlib',
        icon: FileArchive,
        onSelect: () => (choosing = true),
      },
      ...(canSaveOver() ? [saveItem] : []),
    ],
    [
      {
        label: 'Copy the library’s own bytes',
        detail: 'With its arguments, and no layout of ours',
        icon: Copy,
        onSelect: () => copyText(exporter.text({ libraryBytes: true }), 'Copied the library’s own bytes.'),
      },
      {
        label: 'Copy as zlib in base64',
        icon: Binary,
        onSelect: () => copyText(exporter.zlibBase64(), 'Copied as zlib in base64.'),
      },
    ],
  ];
</script>

<span class="copy"><CopyButton text={() => exporter.text()} {disabled} /></span>
<span class="download">
  <IconButton
    icon={Download}
    label="Download"
    small
    {disabled}
    onclick={() => exporter.download(PLAIN_UTF8)}
  />
</span>
<Menu {groups}>
  {#snippet trigger(props)}<IconButton
      {...props}
      icon={Ellipsis}
      label="More ways to save"
      small
      {disabled}
    />{/snippet}
</Menu>
<DownloadDialog bind:open={choosing} {exporter} />

<style>
  .copy,
  .download {
    display: flex;
  }

  @container pane (29rem <= width < 32rem) {
    .copy :global(.lucide) {
      display: none;
    }
  }

  /* The menu has it too. Below 23rem there is room again for a while, since the bar takes two rows. */
  @container pane (width < 19.5rem) or (23rem <= width < 25.5rem) {
    .download {
      display: none;
    }
  }

  @container pane (width < 23rem) {
    :global([data-layout='tabs']) .download {
      display: none;
    }
  }

  @container pane (width < 29rem) {
    .copy :global(.label) {
      display: none;
    }

    .copy :global(button) {
      width: var(--control-height-small);
      padding: 0;
    }
  }
</style>
