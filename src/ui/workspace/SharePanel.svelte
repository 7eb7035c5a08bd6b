<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy, onMount } from 'svelte';
  import { CHAT_LENGTH } from '../../workspace/limits.ts';
  import type { Focus } from '../../workspace/links/focus.ts';
  import { iframeElement, markdownLink } from '../../workspace/links/snippets.ts';
  import { getPlayground, getWorkspace } from '../context.ts';
  import Badge from '../controls/Badge.svelte';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { clearClipboard, copyText } from '../controls/clipboard.ts';
  import CopyButton from '../controls/CopyButton.svelte';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import Verbatim from '../controls/Verbatim.svelte';
  import { currentFocus } from '../inspector/linked-focus.svelte.ts';
  import { saveWorkspace } from './actions.ts';
  import { documentLink } from './document-link.svelte.ts';
  import { likenessInWords, tellingKeysInWords } from './likeness-words.ts';
  import { maskingOf } from './masking.svelte.ts';
  import MaskPreview from './MaskPreview.svelte';

  const playground = getPlayground();
  const workspace = getWorkspace();
  const id = $props.id();
  const { generation } = playground;
  // Taking an opened link out of the address bar would lose its document at a reload.
  const isInAddress = /[#&](?:v\d+|input)=/.test(location.hash);

  // The document gets these only when a field is left, since each change to it is read and written anew.
  const own = $state({ title: playground.document.title, note: playground.document.note });
  // A masked link starts without them, and what is typed for it stays out of the document.
  const forMasked = $state({ title: '', note: '' });
  let presentation = $state(workspace.view.presentation);
  let copiedUnasked = $state<string>();
  let deliver: ((link: string | undefined) => void) | undefined;

  const masking = maskingOf(playground);
  const words = $derived(masking.isOn ? forMasked : own);
  const ownDocument = $derived({ ...playground.document, ...own });
  const maskedDocument = $derived(masking.result && { ...masking.result.document, ...forMasked });
  const document = $derived(masking.isOn ? maskedDocument : ownDocument);

  // Two links, so that neither can ever lag behind with the other's document.
  const ownLink = documentLink(() => ownDocument);
  const maskedFocus = ({ tab, pane }: Focus): Focus => ({ tab, pane, path: masking.result?.path });
  const maskedLink = documentLink(() => maskedDocument, maskedFocus);
  const link = $derived(masking.isOn ? maskedLink : ownLink);
  const shown = $derived(document && link.shown({ embed: false, presentation }));
  const name = $derived(words.title || (masking.isOn ? '' : (workspace.example?.title ?? '')));
  const optional = $derived(masking.isOn ? 'optional, not masked' : 'optional');
  const hasPasswords = $derived(Object.keys(playground.secrets).length > 0);

  const fresh = (embed: boolean): string => link.fresh({ embed, presentation }) ?? '';

  function keepWords(): void {
    const { title, note } = own;
    const changed = title !== playground.document.title || note !== playground.document.note;
    if (changed && generation === playground.generation) playground.update({ title, note });
  }

  function stopWaiting(link?: string): void {
    deliver?.(link);
    deliver = undefined;
  }

  async function copyUnasked(): Promise<void> {
    const text = masking.isOn ? new Promise<string | undefined>((resolve) => (deliver = resolve)) : shown;
    if (text && (await copyText(text, undefined, { explainsAbsence: false }))) copiedUnasked = await text;
  }

  function setMasking(isOn: boolean): void {
    stopWaiting();
    masking.isOn = isOn;
    if (!isOn) return;
    // Opening this panel put the real link there, and masking may be slow or fail.
    void clearClipboard();
    void copyUnasked();
  }

  $effect(() => {
    if (masking.isOn && !masking.isWorking) stopWaiting(shown);
  });
  onMount(copyUnasked);
  onDestroy(() => {
    stopWaiting();
    keepWords();
  });
</script>

{#snippet saveButton()}
  <Button small icon={Download} onclick={() => document && saveWorkspace(document)}>
    {masking.isOn ? 'Save masked workspace file' : 'Save workspace file'}
  </Button>
{/snippet}

{#if shown || !document}
  <div class="entry">
    <div class="heading">
      <label for="{id}-link">Link</label>
      <span role="status">
        {#if shown && copiedUnasked === shown}
          <Badge tone="good" icon={TONE_ICONS.good}>
            {masking.isOn ? 'Masked link copied' : 'Copied to the clipboard'}
          </Badge>
        {/if}
      </span>
    </div>
    <div class="row">
      <input
        id="{id}-link"
        class="field link"
        readonly
        value={shown ?? ''}
        placeholder={masking.isWorking ? 'Masking…' : undefined}
        onfocus={(event) => event.currentTarget.select()}
      />
      <CopyButton small={false} disabled={!shown} text={() => fresh(false)} />
    </div>
    <p class="hint muted">
      The document is inside the link; nothing is uploaded. Anyone who has the link can read it.
      {#if hasPasswords}Passwords are left out.{/if}
    </p>
  </div>
  {#if shown && shown.length > CHAT_LENGTH}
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
  <label class="row choice">
    <input type="checkbox" aria-describedby="{id}-masks" bind:checked={() => masking.isOn, setMasking} />
    Mask values
  </label>
  <p id="{id}-masks" class="hint muted">
    {#if masking.isOn}
      <strong>Keys stay</strong>, and so do type names, time zones, punctuation, lengths, zero, true, false
      and null. Comments, wrappers, file names and the search are gone. Your own document is unchanged.
      {#if isInAddress}<strong>The address bar still holds the real values.</strong>{/if}
    {:else}
      Shares random stand-ins in place of strings, numbers, ids and dates. Keys stay.
    {/if}
  </p>
</div>
{#if masking.failure}
  <div class="warning"><Banner tone="danger">{masking.failure}</Banner></div>
{:else if masking.result && maskedDocument}
  {@const { tone, text } = likenessInWords(masking.result.likeness)}
  {@const keys = masking.result.tellingKeys}
  {#if keys.length > 0}
    <div class="warning">
      <Banner tone="warning">
        <Verbatim text={tellingKeysInWords(keys)} />
      </Banner>
    </div>
  {/if}
  <div class="warning"><Banner {tone}>{text}</Banner></div>
  <MaskPreview document={maskedDocument} focus={maskedFocus(currentFocus(playground))} />
{/if}

<div class="entry">
  <label for="{id}-title">Title <span class="muted">({optional})</span></label>
  <input
    id="{id}-title"
    class="field"
    maxlength="120"
    autocomplete="off"
    bind:value={words.title}
    onchange={keepWords}
  />
</div>
<div class="entry">
  <label for="{id}-note">Note <span class="muted">({optional})</span></label>
  <textarea
    id="{id}-note"
    class="field"
    rows="2"
    maxlength="2000"
    placeholder="What should the reader notice?"
    bind:value={words.note}
    onchange={keepWords}></textarea>
</div>

{#if shown || !document}
  <label class="row choice">
    <input type="checkbox" bind:checked={presentation} />Open at presentation size
  </label>
  <div class="row snippets">
    <CopyButton label="Copy as Markdown" disabled={!shown} text={() => markdownLink(fresh(false), name)} />
    <CopyButton label="Copy as iframe" disabled={!shown} text={() => iframeElement(fresh(true), name)} />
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

  .hint strong {
    color: var(--text);
    font-weight: 600;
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
