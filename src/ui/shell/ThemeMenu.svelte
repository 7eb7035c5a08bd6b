<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import IconButton from '../controls/IconButton.svelte';
  import Select from '../controls/Select.svelte';
  import type { Option } from '../controls/types.ts';
  import { theme, type ThemeChoice } from '../theme.svelte.ts';

  const options: Option<ThemeChoice>[] = [
    { value: 'system', label: 'System' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ];
</script>

<Select label="Theme" value={theme.choice} groups={[{ options }]} onChange={(choice) => theme.choose(choice)}>
  {#snippet trigger(props)}
    <IconButton {...props} icon={theme.resolved === 'dark' ? Moon : Sun} label="Theme" variant="ghost" />
  {/snippet}
</Select>
