<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { getWorkspace } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import { loadPart } from './actions.ts';
  import type GalleryDialog from './GalleryDialog.svelte';

  const workspace = getWorkspace();
  let Gallery = $state.raw<typeof GalleryDialog>();
  let open = $state(false);

  async function handleClick(): Promise<void> {
    Gallery ??= await loadPart(import('./GalleryDialog.svelte'));
    open = true;
  }
</script>

{#if !workspace.view.embed}
  <Button icon={BookOpen} collapse aria-haspopup="dialog" onclick={handleClick}>Examples</Button>
  <Gallery bind:open />
{/if}
