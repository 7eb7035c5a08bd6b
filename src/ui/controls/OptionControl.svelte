<script lang="ts">
  import type { Option } from '../../codec/value/options.ts';
  import NamedTextsField from './NamedTextsField.svelte';
  import Segmented from './Segmented.svelte';
  import Setting from './Setting.svelte';
  import WholeNumberField from './WholeNumberField.svelte';

  const { option, value, onChange }: { option: Option; value: unknown; onChange(value: unknown): void } =
    $props();
  const { type, label = '', help, hint = '', choices, words = {}, most } = $derived(option);
  const pair = $derived(type === 'pair' ? (value as string[]) : []);
  const segments = $derived([
    ...('default' in option ? [] : [{ value: undefined, label: 'Library', detail: 'The library’s default' }]),
    ...(choices?.map((choice) => ({ value: choice, label: words[choice] ?? choice })) ?? [
      { value: true, label: words.true ?? 'On' },
      { value: false, label: words.false ?? 'Off' },
    ]),
  ]);

  /** Each half is one character, so the last one typed counts. */
  function setHalf(index: number, field: HTMLInputElement): void {
    const character = [...field.value].at(-1);
    if (character === undefined) return;
    field.value = character;
    onChange(pair.with(index, character));
  }
</script>

{#if type === 'texts-by-name'}
  <NamedTextsField {label} {hint} texts={(value ?? {}) as Record<string, string>} {onChange} />
{:else if type === 'flag' && 'default' in option}
  <label class="check hstack" title={help}>
    <input
      type="checkbox"
      checked={value === true}
      onchange={(event) => onChange(event.currentTarget.checked)}
    />
    {label}
  </label>
{:else}
  <Setting {label} {help} hint={hint.replace(/\{([01])\}/g, (_, index) => pair[index])}>
    {#if type === 'count'}
      <WholeNumberField
        {label}
        placeholder={words.unset}
        value={value as number}
        max={most ?? Number.MAX_SAFE_INTEGER}
        {onChange}
      />
    {:else if type === 'pair'}
      {#each pair as half, index (index)}
        <input
          class="field half"
          aria-label={words[index]}
          value={half}
          onfocus={({ currentTarget }) => currentTarget.select()}
          oninput={({ currentTarget }) => setHalf(index, currentTarget)}
          onblur={({ currentTarget }) => (currentTarget.value = half)}
        />
      {/each}
    {:else}
      <div class={{ three: type === 'flag' }}>
        <Segmented
          small
          {label}
          value={value as string | boolean | undefined}
          options={segments}
          {onChange}
        />
      </div>
    {/if}
  </Setting>
{/if}

<style>
  div {
    display: grid;
  }

  .three {
    width: 11.75rem;
  }

  .three :global(label) {
    flex: 1;
  }

  .check {
    gap: 0.5rem;
    font-weight: 500;
  }

  .check input {
    width: 1rem;
    height: 1rem;
    margin: 0;
    accent-color: var(--accent);
  }

  .half {
    width: 2.5rem;
    font-family: var(--font-code);
    text-align: center;
  }
</style>
