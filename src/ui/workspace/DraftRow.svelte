<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ListedDraft } from '../../workspace/drafts/drafts.ts';
  import Badge from '../controls/Badge.svelte';
  import IconButton from '../controls/IconButton.svelte';

  const { draft, onOpen, onDelete }: { draft: ListedDraft; onOpen(): void; onDelete(): void } = $props();

  const edited = $derived(
    new Date(draft.editedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  );
</script>

<li>
  <button type="button" onclick={onOpen}>
    <span class="truncate">
      {#if draft.name}<strong>{draft.name}</strong>{/if}
      <code>{draft.preview || (draft.name ? '' : '(the input is empty)')}</code>
    </span>
    <span class="facts muted">
      {edited}
      {#if draft.openIn}
        <Badge tone={draft.openIn === 'this tab' ? 'accent' : 'neutral'}>Open in {draft.openIn}</Badge>
      {/if}
    </span>
  </button>
  <IconButton
    icon={Trash}
    label="Delete the draft of {edited}"
    variant="ghost"
    disabled={draft.openIn === 'another tab'}
    onclick={onDelete}
  />
</li>

<style>
  li,
  .facts {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  button {
    display: grid;
    flex: 1;
    min-width: 0;
    padding: 0.375rem 0.5rem;
    border-radius: var(--radius);
    text-align: start;
  }

  button:hover {
    background: var(--highlight);
  }

  strong {
    margin-right: 0.25rem;
    font-weight: 600;
  }

  .facts {
    flex-wrap: wrap;
    gap: 0 0.5rem;
    min-height: 1.25rem;
    font-size: var(--text-small);
  }
</style>
