<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Drafts, ListedDraft } from '../../workspace/drafts/drafts.ts';
  import { getWorkspace } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import EmptyState from '../controls/EmptyState.svelte';
  import DraftRow from './DraftRow.svelte';

  let { drafts, open = $bindable() }: { drafts: Drafts; open: boolean } = $props();

  const workspace = getWorkspace();
  let listed = $state.raw<ListedDraft[]>();
  let confirming = $state(false);
  let content = $state<HTMLElement>();
  const deletable = $derived(listed?.filter(({ openIn }) => openIn !== 'another tab').length ?? 0);

  async function refresh(): Promise<void> {
    confirming = false;
    listed = await drafts.list();
  }

  async function remove(ids?: string[]): Promise<void> {
    // The button that was pressed is about to go.
    content?.focus();
    await drafts.remove(ids);
    await refresh();
  }

  function choose(id: string): void {
    open = false;
    void workspace.openDraft(id);
  }

  $effect(() => {
    if (open) void refresh();
  });
</script>

<Dialog bind:open title="Recent drafts" description="Kept in this browser only." width="38rem">
  <div class="content" tabindex="-1" bind:this={content}>
    {#if listed?.length === 0}
      <EmptyState icon={Clock} title="No drafts">Whatever you type, paste or open is kept here.</EmptyState>
    {:else if listed}
      <ul>
        {#each listed as draft (draft.id)}
          <DraftRow {draft} onOpen={() => choose(draft.id)} onDelete={() => remove([draft.id])} />
        {/each}
      </ul>
      {#if deletable > 0}
        <div class="clear hstack">
          <span role="status">
            {#if confirming}Delete {deletable === 1 ? 'one draft' : `${deletable} drafts`} for good?{/if}
          </span>
          <Button icon={confirming ? undefined : Trash} onclick={() => (confirming = !confirming)}>
            {confirming ? 'Cancel' : 'Clear all'}
          </Button>
          {#if confirming}<Button variant="primary" onclick={() => remove()}>Delete</Button>{/if}
        </div>
      {/if}
    {/if}
  </div>
</Dialog>

<style>
  .content {
    outline: none;
  }

  ul {
    margin-inline: -0.5rem;
  }

  .clear {
    gap: 0.5rem;
    margin-top: 0.5rem;
    padding-top: 0.75rem;
    border-top: 1px solid var(--border);
  }

  .clear span {
    flex: 1;
  }
</style>
