<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import { getWorkspace } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Late from '../controls/Late.svelte';
  import { LateModule } from '../controls/late-module.svelte.ts';
  import { popups } from '../controls/opener.svelte.ts';
  import Popover from '../controls/Popover.svelte';

  const workspace = getWorkspace();
  const panel = new LateModule(() => import('./SharePanel.svelte'));
  const fullPageLink = new LateModule(() => import('./FullPageLink.svelte'));
  const Panel = $derived(panel.content?.default);
  let open = $state(false);

  /** Safari allows copying only right at the click, so the panel is fetched before it. */
  function prefetch(): void {
    void Promise.all([panel.load(), popups.load()]);
  }

  async function setOpen(wanted: boolean): Promise<void> {
    open = wanted && (await panel.loadOrSay());
  }
</script>

{#if workspace.view.embed}
  <Late module={fullPageLink} what="The link to the full page" />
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
