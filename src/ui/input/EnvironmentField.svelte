<script lang="ts">
  import { untrack } from 'svelte';
  import { environmentText, readEnvironment } from './environment.ts';

  const { env, onChange }: { env: Record<string, string>; onChange(env: Record<string, string>): void } =
    $props();
  const id = $props.id();
  let text = $state(untrack(() => environmentText(env)));
  const badLine = $derived(readEnvironment(text).badLine);
</script>

<div>
  <label for={id}>Environment</label>
  <textarea
    {id}
    class="field"
    rows="4"
    placeholder="NAME=value"
    spellcheck="false"
    autocapitalize="off"
    aria-describedby="{id}-hint"
    bind:value={text}
    oninput={({ currentTarget }) => onChange(readEnvironment(currentTarget.value).env)}></textarea>
  <p id="{id}-hint" class={badLine ? 'problem' : 'muted'}>
    {badLine
      ? `Line ${badLine} is left out: write it as NAME=value.`
      : 'One a line, for variables that no jsn_vars defines. Links carry these.'}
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
