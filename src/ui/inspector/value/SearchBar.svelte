<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Search } from '../../../../worker/inspector/protocol.ts';
  import Select from '../../controls/Select.svelte';
  import type { Option } from '../../controls/types.ts';
  import Toolbar from '../Toolbar.svelte';
  import { choices } from '../choices.svelte.ts';

  interface Props {
    matches: number | undefined;
    isInvalid: boolean;
    onStep(step: 1 | -1): void;
    children: Snippet;
  }

  const { matches, isInvalid, onStep, children }: Props = $props();

  const SCOPES: Option<Search['by']>[] = [
    {
      value: 'anything',
      label: 'Anything',
      detail: 'Keys, values, whole type names, and JSONPath that starts with $',
    },
    { value: 'key', label: 'Key' },
    { value: 'value', label: 'Value' },
    { value: 'type', label: 'Type', detail: 'Such as datetime or Decimal' },
    { value: 'path', label: 'JSONPath', detail: 'Such as $..id or $.rows[?@.total > 100]' },
  ];

  function handleKey(event: KeyboardEvent): void {
    if (!['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    onStep(event.key === 'ArrowUp' || event.shiftKey ? -1 : 1);
  }
</script>

<Toolbar size="large">
  <span class="count muted" role="status">
    {#if matches !== undefined}{matches.toLocaleString('en')} {matches === 1 ? 'match' : 'matches'}{/if}
  </span>
  <input
    class="field"
    type="search"
    aria-label="Search the value"
    placeholder="Text, a type, or $..id"
    aria-invalid={isInvalid}
    spellcheck="false"
    bind:value={choices.search.text}
    onkeydown={handleKey}
  />
  <Select
    label="Search in"
    value={choices.search.by}
    groups={[{ options: SCOPES }]}
    onChange={(by) => (choices.search.by = by)}
  />
  {@render children()}
</Toolbar>

<style>
  .field {
    flex: 1 1 8rem;
    width: 17rem;
    min-width: 0;
    min-height: var(--control-height-small);
    padding-block: 0;
  }

  .count {
    flex: none;
    font-size: var(--text-small);
  }
</style>
