<script lang="ts">
  import type { LibraryOption } from '../../codec/encodings/engine/library-options.ts';
  import WholeNumberField from '../controls/WholeNumberField.svelte';

  interface Props {
    name: string;
    option: LibraryOption;
    value: unknown;
    onChange(value: unknown): void;
  }

  const { name, option, value, onChange }: Props = $props();
  const { type, help, choices = [], words = {} } = $derived(option);
  const flags = $derived(Array.isArray(value) ? value : []);
  const isOn = $derived(value !== undefined && value !== false);
  const off = $derived(option.default === undefined ? undefined : false);
  const id = $props.id();

  const toggled = (flag: string): string[] =>
    choices.filter((each) => flags.includes(each) !== (each === flag));
</script>

{#snippet check(label: string, checked: boolean, toggle: () => void, detail: string | undefined)}
  <div class="check">
    <input
      id="{id}-{label}"
      type="checkbox"
      aria-describedby="{id}-{label}-help"
      {checked}
      onchange={toggle}
    />
    <label for="{id}-{label}"><code>{label}</code></label>
    <span id="{id}-{label}-help" class="help muted">{detail}</span>
  </div>
{/snippet}

{#if type === 'flag' || type === 'flag-or-count'}
  {@render check(name, isOn, () => onChange(isOn ? off : true), help)}
{:else if type === 'flags'}
  <div class="flags" role="group" aria-label={name} title={help}>
    {#each choices as flag (flag)}
      {@render check(flag, flags.includes(flag), () => onChange(toggled(flag)), words[flag])}
    {/each}
  </div>
{:else}
  <div class="choice">
    <code>{name}</code>
    {#if type === 'count'}
      <WholeNumberField
        label={name}
        value={value as number}
        max={option.most ?? Number.MAX_SAFE_INTEGER}
        {onChange}
      />
    {:else}
      <select
        class="field"
        aria-label={name}
        value={value ?? ''}
        onchange={(event) => onChange(event.currentTarget.value || undefined)}
      >
        {#if option.default === undefined}<option value="">None</option>{/if}
        {#each choices as choice (choice)}<option value={choice}>{choice}</option>{/each}
      </select>
    {/if}
    <span class="help muted">{help}</span>
  </div>
{/if}

<style>
  .check,
  .choice {
    display: grid;
    align-items: center;
    gap: 0.125rem 0.5rem;
  }

  .check {
    grid-template-columns: auto 1fr;
  }

  .choice {
    grid-template-columns: 1fr auto;
  }

  .flags {
    display: grid;
    gap: 0.375rem;
  }

  input {
    width: 1rem;
    height: 1rem;
    margin: 0;
    accent-color: var(--accent);
  }

  select {
    height: var(--control-height-small);
    padding-block: 0;
    font-size: var(--text-small);
  }

  .help {
    grid-column: 1 / -1;
    font-size: var(--text-small);
    line-height: 1.3;
  }

  .check .help {
    grid-column: 2;
  }
</style>
