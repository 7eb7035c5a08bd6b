<script lang="ts">
  import { untrack } from 'svelte';
  import { namedTextLines, readNamedTexts } from './named-texts.ts';

  interface Props {
    label: string;
    hint: string;
    texts: Record<string, string>;
    onChange(texts: Record<string, string>): void;
  }

  const { label, hint, texts, onChange }: Props = $props();
  const id = $props.id();
  let text = $state(untrack(() => namedTextLines(texts)));
  const badLine = $derived(readNamedTexts(text).badLine);
</script>

<div>
  <label for={id}>{label}</label>
  <textarea
    {id}
    class="field"
    rows="4"
    placeholder="NAME=value"
    spellcheck="false"
    autocapitalize="off"
    aria-describedby="{id}-hint"
    bind:value={text}
    oninput={({ currentTarget }) => onChange(readNamedTexts(currentTarget.value).texts)}></textarea>
  <p id="{id}-hint" class={badLine ? 'problem' : 'muted'}>
    {badLine ? `Line ${badLine} is left out: write it as NAME=value.` : hint}
  </p>
</div>

<style>
  div {
    display: grid;
    gap: 0.25rem;
  }

  label {
    font-weight: 500;
  }

  textarea {
    font-family: var(--font-code);
    resize: vertical;
  }

  p {
    font-size: var(--text-small);
  }

  .problem {
    color: var(--danger-text);
  }
</style>
