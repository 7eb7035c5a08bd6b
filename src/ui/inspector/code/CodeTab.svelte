<script lang="ts">
  import Shapes from '@lucide/svelte/icons/shapes';
  import { encodingLabel } from '../../catalog-menus.ts';
  import { getPlayground } from '../../context.ts';
  import Button from '../../controls/Button.svelte';
  import CopyButton from '../../controls/CopyButton.svelte';
  import Segmented from '../../controls/Segmented.svelte';
  import type { Option } from '../../controls/types.ts';
  import { liveQuery } from '../../live-query.svelte.ts';
  import NoValue from '../NoValue.svelte';
  import Toolbar from '../Toolbar.svelte';
  import { choices } from '../choices.svelte.ts';
  import { typesDialog } from '../../custom-types/types-dialog.svelte.ts';
  import Listing from './Listing.svelte';

  const playground = getPlayground();

  const options: Option<typeof choices.code>[] = $derived([
    { value: 'python', label: 'Python', detail: 'The value as Python source' },
    { value: 'javascript', label: 'JavaScript', detail: 'The value as JavaScript source' },
    ...(['exact', 'compat'] as const).map((pane) => ({
      value: pane,
      label: pane === 'exact' ? 'Exact snippet' : 'Compat snippet',
      detail: `Writes and reads the value with ${encodingLabel(playground.catalog, playground.report?.outputs?.[pane].encoding ?? 'plain')}`,
    })),
  ]);
  const listing = liveQuery(playground, () => {
    const wanted = choices.code;
    return async (api) => {
      const code = await api.code(wanted === 'compat' ? 'compat' : 'exact');
      return (
        code &&
        (wanted === 'python' || wanted === 'javascript'
          ? { language: wanted, text: code[wanted] }
          : code.snippet)
      );
    };
  });
  const { typeCount } = $derived(playground);
</script>

<Toolbar size="large">
  <Segmented
    small
    label="Code to show"
    value={choices.code}
    {options}
    onChange={(code) => (choices.code = code)}
  />
  <Button small icon={Shapes} onclick={() => typesDialog.open()}>
    Custom types{typeCount > 0 ? ` (${typeCount})` : ''}
  </Button>
  <CopyButton label="Copy code" disabled={!listing.current} text={() => listing.current?.text ?? ''} />
</Toolbar>
{#if listing.current}<Listing {...listing.current} />{:else if !playground.report?.outputs}<NoValue />{/if}
