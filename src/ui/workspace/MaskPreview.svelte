<!-- @component All that a link holds, taken from the object that is packed into it. -->
<script lang="ts">
  import type { PlaygroundDocument } from '../../workspace/document.ts';
  import type { Focus } from '../../workspace/links/focus.ts';
  import { contentsOfLink } from '../../workspace/links/link-contents.ts';
  import { MASK_PREVIEW_LENGTH } from '../limits.ts';

  const { document, focus }: { document: PlaygroundDocument; focus: Focus } = $props();
  const id = $props.id();
  const { texts, settings } = $derived(contentsOfLink(document, focus));
</script>

<div class="preview">
  {#each texts as { name, text }, position (position)}
    <label for="{id}-{position}">{name}</label>
    <textarea
      id="{id}-{position}"
      class="field"
      readonly
      spellcheck="false"
      rows="6"
      value={text.slice(0, MASK_PREVIEW_LENGTH)}></textarea>
    {#if text.length > MASK_PREVIEW_LENGTH}
      <p class="muted">
        These are the first {MASK_PREVIEW_LENGTH.toLocaleString('en')} of {text.length.toLocaleString('en')} characters.
        The masked workspace file has them all.
      </p>
    {/if}
  {/each}
  <p class="muted">
    {#if settings}The link also holds <code>{settings}</code>{:else}The link holds nothing else.{/if}
  </p>
</div>

<style>
  .preview {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
  }

  label {
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  textarea,
  code {
    font-family: var(--font-code);
    font-size: var(--text-small);
  }

  textarea {
    max-height: 9.5rem;
    field-sizing: content;
    resize: none;
  }

  p {
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
