<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { getWorkspace } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import { LateModule } from '../controls/late-module.svelte.ts';

  const workspace = getWorkspace();
  const gallery = new LateModule(() => import('./GalleryDialog.svelte'));
  const Gallery = $derived(gallery.content?.default);
  let open = $state(false);

  async function handleClick(): Promise<void> {
    open = await gallery.loadOrSay();
  }
</script>

{#if !workspace.view.embed}
  <Button icon={BookOpen} collapse aria-haspopup="dialog" onclick={handleClick}>Examples</Button>
  <Gallery bind:open />
{/if}
