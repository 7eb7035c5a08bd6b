<script lang="ts">
  import type { InputState } from './input-state.svelte.ts';

  /** A document can ask any number of questions; the fields come in batches of this many. */
  const BATCH = 50;

  const { input }: { input: InputState } = $props();
  const id = $props.id();
  const questions = $derived(input.report?.questions ?? []);
  let limit = $state(BATCH);

  function answerTo(path: string, secret: boolean): string {
    const answers = secret ? input.playground.secrets : input.document.answers;
    return Object.hasOwn(answers, path) ? answers[path] : '';
  }
</script>

{#if questions.length > 0}
  <div class="questions" role="group" aria-label="Prompts">
    {#each questions.slice(0, limit) as { path, secret }, index (index)}
      <label class="truncate" for="{id}-{index}" title={path}><code>{path || '$'}</code></label>
      <input
        id="{id}-{index}"
        class="field"
        type={secret ? 'password' : 'text'}
        placeholder={secret ? 'Password' : 'Answer'}
        autocomplete="off"
        spellcheck="false"
        value={answerTo(path, secret)}
        oninput={({ currentTarget }) => input.playground.answer(input.side, path, currentTarget.value)}
        onfocus={() => (limit = Math.max(limit, index + BATCH))}
      />
    {/each}
    {#if questions.some(({ secret }) => secret)}
      <p class="muted">Only an output’s Copy and Download hold a password, never a link or a draft.</p>
    {/if}
  </div>
{/if}

<style>
  .questions {
    display: grid;
    flex: none;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    align-items: center;
    gap: 0.375rem 0.75rem;
    max-height: 40%;
    padding: 0.5rem 0.75rem;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    background: var(--surface-hover);
  }

  p {
    grid-column: 1 / -1;
    font-size: var(--text-small);
  }
</style>
