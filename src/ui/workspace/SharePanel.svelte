<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy, onMount } from 'svelte';
  import { CHAT_LENGTH } from '../../workspace/limits.ts';
  import { iframeElement, markdownLink } from '../../workspace/links/snippets.ts';
  import { getPlayground, getWorkspace } from '../context.ts';
  import Badge from '../controls/Badge.svelte';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { copyText } from '../controls/clipboard.ts';
  import CopyButton from '../controls/CopyButton.svelte';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import { saveWorkspace } from './actions.ts';
  import { documentLink } from './document-link.svelte.ts';

  const playground = getPlayground();
  const workspace = getWorkspace();
  const id = $props.id();
  const { generation } = playground;

  // The document gets these only when a field is left, since each change to it is read and written anew.
  let title = $state(playground.document.title);
  let note = $state(playground.document.note);
  let presentation = $state(workspace.view.presentation);
  let copiedOnOpening = $state<string>();

  const document = $derived({ ...playground.document, title, note });
  const link = documentLink(() => document);
  const shown = $derived(link.shown({ embed: false, presentation }));
  const name = $derived(title || (workspace.example?.title ?? ''));
  const hasPasswords = $derived(Object.keys(playground.secrets).length > 0);

  const fresh = (embed: boolean): string => link.fresh({ embed, presentation }) ?? '';

  function keepWords(): void {
    const changed = title !== playground.document.title || note !== playground.document.note;
    if (changed && generation === playground.generation) playground.update({ title, note });
  }

  onMount(async () => {
    const first = shown;
    if (first && (await copyText(first))) copiedOnOpening = first;
  });
  onDestroy(keepWords);
</script>

{#snippet saveButton()}
  <Button small icon={Download} onclick={() => saveWorkspace(document)}>Save workspace file</Button>
{/snippet}

{#if shown}
  <div class="entry">
    <div class="heading">
      <label for="{id}-link">Link</label>
      <span role="status">
        {#if copiedOnOpening === shown}
          <Badge tone="good" icon={TONE_ICONS.good}>Copied to the clipboard</Badge>
        {/if}
      </span>
    </div>
    <div class="row">
      <input
        id="{id}-link"
        class="field link"
        readonly
        value={shown}
        onfocus={(event) => event.currentTarget.select()}
      />
      <CopyButton small={false} text={() => fresh(false)} />
    </div>
    <p class="hint muted">
      The document is inside the link; nothing is uploaded. Anyone who has the link can read it.
      {#if hasPasswords}Passwords are left out.{/if}
    </p>
  </div>
  {#if shown.length > CHAT_LENGTH}
    <div class="warning">
      <Banner tone="warning" actions={saveButton}>
        This link is {shown.length.toLocaleString('en')} characters long, too long for some chat apps, which may
        cut it. A file is safer.
      </Banner>
    </div>
  {/if}
{:else}
  <div class="warning">
    <Banner tone="warning" actions={saveButton}>
      This document is too large for a link. Send it as a workspace file, which holds the same things.
    </Banner>
  </div>
{/if}

<div class="entry">
  <label for="{id}-title">Title <span class="muted">(optional)</span></label>
  <input
    id="{id}-title"
    class="field"
    maxlength="120"
    autocomplete="off"
    bind:value={title}
    onchange={keepWords}
  />
</div>
<div class="entry">
  <label for="{id}-note">Note <span class="muted">(optional)</span></label>
  <textarea
    id="{id}-note"
    class="field"
    rows="2"
    maxlength="2000"
    placeholder="What should the reader notice?"
    bind:value={note}
    onchange={keepWords}></textarea>
</div>

{#if shown}
  <label class="row choice">
    <input type="checkbox" bind:checked={presentation} />Open at presentation size
  </label>
  <div class="row snippets">
    <CopyButton label="Copy as Markdown" text={() => markdownLink(fresh(false), name)} />
    <CopyButton label="Copy as iframe" text={() => iframeElement(fresh(true), name)} />
  </div>
{/if}

<style>
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
  }

  .entry label {
    font-weight: 500;
  }

  .entry label span {
    font-weight: 400;
  }

  .heading,
  .row {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  .heading {
    justify-content: space-between;
    height: 1.375rem;
  }

  .link {
    flex: 1;
    font-family: var(--font-code);
    text-overflow: ellipsis;
  }

  .hint {
    font-size: var(--text-small);
  }

  .warning {
    overflow: clip;
    border-radius: var(--radius);
  }

  textarea {
    resize: vertical;
  }

  .choice input {
    margin: 0;
    accent-color: var(--accent);
  }

  .snippets {
    flex-wrap: wrap;
    padding-top: 0.75rem;
    border-top: 1px solid var(--border);
  }
</style>
