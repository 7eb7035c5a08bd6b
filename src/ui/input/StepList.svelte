<script lang="ts">
  import type { Option } from '../../codec/value/options.ts';
  import { INPUT_MEMBERS, type InputDocument } from '../../workspace/document.ts';
  import Badge from '../controls/Badge.svelte';
  import Button from '../controls/Button.svelte';
  import Select from '../controls/Select.svelte';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import type { InputState } from './input-state.svelte.ts';
  import SyntaxMenu from './SyntaxMenu.svelte';
  import TagsMenu from './TagsMenu.svelte';

  const { input }: { input: InputState } = $props();
  const document = $derived(input.document);
  const steps = $derived(input.report?.steps ?? []);
  const charsets = $derived([
    { options: [{ value: 'auto', label: 'Auto' }] },
    { options: (input.playground.catalog?.charsets ?? []).map(({ id, label }) => ({ value: id, label })) },
  ]);

  const without = (list: string[], item: string): string[] => list.filter((other) => other !== item);
</script>

{#snippet chosen(name: string, reason: string, action: string, undo: Partial<InputDocument>)}
  <li class="chosen">
    <p class="name hstack"><span class="truncate">{name}</span></p>
    <Button small aria-label="{action} {name}" onclick={() => input.update(undo)}>{action}</Button>
    <p class="reason muted">{reason}</p>
  </li>
{/snippet}

<ol>
  {#each steps as { stage, id, label, reason, guess }, index (index)}
    <li>
      <p class="name hstack">
        {label}
        {#if guess}<Badge tone="warning" icon={TONE_ICONS.warning}>Guess</Badge>{/if}
      </p>
      {#if stage === 'charset'}
        <Select
          label="Character set"
          value={document.charset ?? 'auto'}
          groups={charsets}
          onChange={(id) => input.readIn(id === 'auto' ? undefined : id)}
        />
      {:else if stage === 'syntax'}
        <SyntaxMenu {input} />
      {:else if stage === 'encoding'}
        <TagsMenu {input} />
      {:else}
        <Button
          small
          aria-label="Keep {label}"
          onclick={() => input.update({ keepWrappers: [...document.keepWrappers, id] })}
        >
          Keep
        </Button>
      {/if}
      <p class="reason muted">{reason}</p>
    </li>
  {/each}
  {#each document.keepWrappers as id, index (index)}
    {@const undo = { keepWrappers: without(document.keepWrappers, id) }}
    {@render chosen(id, 'You chose to keep this wrapper.', 'Unwrap', undo)}
  {/each}
  {#each document.unwrapStrings as path, index (index)}
    {@const undo = { unwrapStrings: without(document.unwrapStrings, path) }}
    {@render chosen(path, 'You chose to read the JSON inside this string.', 'Keep as a string', undo)}
  {/each}
  {#each Object.entries<Option>(INPUT_MEMBERS) as [name, { label, onceChosen }] (name)}
    {@const setting = Reflect.get(document, name)}
    {#if onceChosen && setting}
      {@render chosen(`${label}: ${setting}`, onceChosen, 'Detect', { [name]: undefined })}
    {/if}
  {/each}
</ol>

<style>
  li {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 0.125rem 0.5rem;
    padding: 0 0 0.75rem 1.25rem;
  }

  li:last-child {
    padding-bottom: 0;
  }

  /* A dot for each step, on a line that joins them. */
  li::before,
  li:not(:last-child)::after {
    position: absolute;
    top: calc(var(--control-height-small) / 2 - 0.25rem);
    content: '';
  }

  li::before {
    z-index: 1;
    left: 0;
    width: 0.5rem;
    height: 0.5rem;
    border-radius: 50%;
    background: var(--accent-text);
  }

  .chosen::before {
    background: var(--border-field);
  }

  li::after {
    left: calc(0.25rem - 0.5px);
    width: 1px;
    height: 100%;
    background: var(--border-strong);
  }

  .name {
    gap: 0.375rem;
    font-weight: 600;
  }

  .reason {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
</style>
