<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import type { Component } from 'svelte';
  import { getWorkspace } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Popover from '../controls/Popover.svelte';
  import { loadPart } from './actions.ts';

  const workspace = getWorkspace();
  let Panel = $state.raw<Component>();
  let open = $state(false);

  const importPanel = (): Promise<{ default: Component }> => import('./SharePanel.svelte');

  /** Safari allows copying only right at the click, so the panel is fetched before it. */
  function prefetch(): void {
    importPanel().catch(() => undefined);
  }

  async function setOpen(wanted: boolean): Promise<void> {
    Panel ??= await loadPart(importPanel());
    open = wanted && Panel !== undefined;
  }
</script>

{#if workspace.view.embed}
  {#await loadPart(import('./FullPageLink.svelte')) then FullPageLink}<FullPageLink />{/await}
{:else}
  <Popover title="Share this document" width="28rem" bind:open={() => open, setOpen}>
    {#snippet trigger(props)}
      <Button {...props} variant="primary" icon={Link} collapse onpointerover={prefetch} onfocusin={prefetch}>
        Share
      </Button>
    {/snippet}
    <Panel />
  </Popover>
{/if}
