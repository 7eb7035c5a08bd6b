<script lang="ts">
  import type { Search } from '../../../../worker/inspector/protocol.ts';
  import Select from '../../controls/Select.svelte';
  import type { Option } from '../../controls/types.ts';
  import Toolbar from '../Toolbar.svelte';
  import { choices } from '../choices.svelte.ts';

  const { matches, onStep }: { matches: number | undefined; onStep(step: 1 | -1): void } = $props();

  const SCOPES: Option<Search['by']>[] = [
    {
      value: 'anything',
      label: 'Anything',
      detail: 'Keys, values, whole type names, and paths that start with $',
    },
    { value: 'key', label: 'Key' },
    { value: 'value', label: 'Value' },
    { value: 'type', label: 'Type', detail: 'Such as datetime or Decimal' },
    { value: 'path', label: 'Path', detail: 'Such as $.rows[*].id, or just its ending' },
  ];

  function handleKey(event: KeyboardEvent): void {
    if (!['Enter', 'ArrowDown', 'ArrowUp'].includes(event.key)) return;
    event.preventDefault();
    onStep(event.key === 'ArrowUp' || event.shiftKey ? -1 : 1);
  }
</script>

<Toolbar>
  <span class="count muted" role="status">
    {#if matches !== undefined}{matches.toLocaleString('en')} {matches === 1 ? 'match' : 'matches'}{/if}
  </span>
  <input
    class="field"
    type="search"
    aria-label="Search the value"
    placeholder="Search keys, values, types, paths"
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
</Toolbar>

<style>
  .field {
    flex: 1 1 8rem;
    width: 17rem;
    min-height: var(--control-height-small);
    padding-block: 0;
  }

  .count {
    flex: none;
    font-size: var(--text-small);
  }
</style>
