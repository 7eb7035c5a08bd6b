<script lang="ts">
  import { syntaxGroup, syntaxLabel } from '../catalog-menus.ts';
  import Select from '../controls/Select.svelte';
  import type { InputState } from './input-state.svelte.ts';

  const AUTO = {
    value: 'auto',
    label: 'Auto',
    detail: 'Detects the syntax, and peels off wrappers such as base64.',
  } as const;

  const { input }: { input: InputState } = $props();
  const catalog = $derived(input.playground.catalog);
  const value = $derived(input.choice);
  const groups = $derived([{ options: [AUTO] }, syntaxGroup(catalog)]);
  const found = $derived(input.report?.state === 'empty' ? undefined : input.report?.syntax);
</script>

<Select
  label="Syntax"
  {value}
  {groups}
  text={value === 'auto' && found ? `Auto: ${syntaxLabel(catalog, found)}` : undefined}
  onChange={(id) => input.readAs(id)}
/>
