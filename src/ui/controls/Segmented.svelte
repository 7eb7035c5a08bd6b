<script lang="ts" generics="T extends string | boolean | undefined">
  import type { Option } from './types.ts';

  interface Props {
    label: string;
    value: T;
    options: Option<T>[];
    onChange(value: T): void;
    small?: boolean;
  }

  const { label, value, options, onChange, small }: Props = $props();
  const name = $props.id();
</script>

<div class={['segmented', { small }]} role="radiogroup" aria-label={label}>
  {#each options as option (option.label)}
    <label title={option.detail}>
      <input type="radio" {name} checked={option.value === value} onchange={() => onChange(option.value)} />
      {option.label}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    flex: none;
    height: var(--control-height);
    padding: 2px;
    border-radius: calc(var(--radius) + 1px);
    background: var(--surface-sunken);
  }

  label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    padding: 0 0.75rem;
    border-radius: calc(var(--radius) - 1px);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }

  .small label {
    padding: 0 0.5rem;
    font-size: var(--text-small);
  }

  label:hover {
    color: var(--text);
  }

  label:has(:checked) {
    background: var(--thumb);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent-text);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }

  @media (forced-colors: active) {
    label:has(:checked) {
      border: 1px solid;
    }
  }
</style>
