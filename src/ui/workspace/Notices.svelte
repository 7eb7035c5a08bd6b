<script lang="ts">
  import MessageSquareText from '@lucide/svelte/icons/message-square-text';
  import { activateUpdate } from '../../workspace/offline.ts';
  import { getPlayground, getWorkspace } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { downloadDraft, saveWorkspace } from './actions.ts';
  import ExampleBanner from './ExampleBanner.svelte';

  const playground = getPlayground();
  const workspace = getWorkspace();
  const { notices } = workspace;
  const { title, note } = $derived(playground.document);

  /** The generations of the documents whose banner was dismissed. */
  const dismissed = $state({ example: 0, note: 0 });

  async function update(): Promise<void> {
    await Promise.all([workspace.drafts?.save(), activateUpdate()]);
    // If the draft could not be saved, the browser asks before it leaves the page.
    location.reload();
  }
</script>

{#snippet saveAction()}
  <Button small onclick={() => saveWorkspace(playground.document)}>Save workspace file</Button>
{/snippet}

{#snippet updateAction()}<Button small onclick={update}>Update and reload</Button>{/snippet}

<div class="notices">
  {#each notices.shown as { topic, text } (topic)}
    <Banner
      tone={topic === 'update' ? 'good' : 'warning'}
      actions={{ document: undefined, path: undefined, storage: saveAction, update: updateAction }[topic]}
      onDismiss={() => notices.dismiss(topic)}
    >
      {text}
    </Banner>
  {/each}
  {#if workspace.setAside}
    <Banner tone="warning">
      The document that you left is too large for a draft. It is kept only until this page closes.
      {#snippet actions()}
        <Button small onclick={() => workspace.reopenSetAside()}>Go back to it</Button>
        <Button small onclick={() => workspace.discardSetAside()}>Discard it</Button>
      {/snippet}
    </Banner>
  {/if}
  {#if workspace.withheld}
    {@const { id } = workspace.withheld}
    <Banner tone="warning" onDismiss={() => (workspace.withheld = undefined)}>
      Your last draft did not finish opening, so the page has started without it. It is still in Recent
      drafts.
      {#snippet actions()}
        <Button small onclick={() => downloadDraft(workspace.drafts, id)}>Download it</Button>
        <Button small onclick={() => workspace.openDraft(id)}>Open it anyway</Button>
      {/snippet}
    </Banner>
  {/if}
  {#if workspace.example && dismissed.example !== playground.generation}
    <ExampleBanner
      example={workspace.example}
      onDismiss={() => (dismissed.example = playground.generation)}
    />
  {/if}
  {#if (title || note) && dismissed.note !== playground.generation}
    <Banner icon={MessageSquareText} onDismiss={() => (dismissed.note = playground.generation)}>
      <!-- Labelled, so that a stranger's words cannot pass for the page's own. -->
      <span class="muted">Author’s note:</span>
      {#if title}<strong>{title}</strong>{/if}
      <span class="note">{note}</span>
    </Banner>
  {/if}
</div>

<style>
  .notices {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    max-height: 40dvh;
    overflow-y: auto;
  }

  .notices > :global(*) {
    border-bottom: 1px solid var(--border);
  }

  strong {
    margin-right: 0.25rem;
  }

  .note {
    white-space: pre-wrap;
  }
</style>
