<script lang="ts">
  import { encodingGroups, encodingLabel } from '../catalog-menus.ts';
  import Select from '../controls/Select.svelte';
  import type { OptionGroup } from '../controls/types.ts';
  import type { InputDocument } from '../../workspace/document.ts';
  import type { InputState } from './input-state.svelte.ts';

  type Choice = InputDocument['encoding'];

  const GENERAL: OptionGroup<Choice> = {
    options: [
      { value: 'auto', label: 'Auto', detail: 'Detects which library’s type tags the input has.' },
      { value: 'none', label: 'Off', detail: 'Leaves every tag as the plain data that it is.' },
    ],
  };

  const { input }: { input: InputState } = $props();
  const catalog = $derived(input.playground.catalog);
  const value = $derived(input.document.encoding);
  const groups: OptionGroup<Choice>[] = $derived([
    GENERAL,
    ...encodingGroups(catalog, 'exact', input.report, (id) => input.playground.optionsFor(id)),
  ]);
  const name = $derived.by(() => {
    if (value !== 'auto') return value === 'none' ? 'off' : encodingLabel(catalog, value);
    if (!input.report && input.playground.outlook.early) return 'auto';
    const found = input.report?.encoding ?? 'none';
    return found === 'none' ? 'none' : `${encodingLabel(catalog, found)} (auto)`;
  });
</script>

<Select
  label="Tags"
  {value}
  {groups}
  text="Tags: {name}"
  onChange={(encoding) => input.update({ encoding })}
/>
