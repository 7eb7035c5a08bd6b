<script lang="ts">
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import { OWN_OPTIONS } from '../../codec/read/options.ts';
  import IconButton from '../controls/IconButton.svelte';
  import Popover from '../controls/Popover.svelte';
  import { popupContents } from '../popup-contents.ts';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const OptionControl = $derived(popupContents.content?.OptionControl);
</script>

{#each new Set([input.syntax, input.report?.encoding ?? 'none'] as const) as owner (owner)}
  {@const shown = Object.entries(OWN_OPTIONS[owner] ?? {}).filter(
    ([, each]) => each.label && !each.onceChosen,
  )}
  {@const title = `${owner} settings`}
  {#if shown.length > 0}
    <Popover {title} width="22rem" needs={popupContents}>
      {#snippet trigger(props)}<IconButton {...props} icon={Settings2} label={title} small />{/snippet}
      {#each shown as [name, option] (name)}
        <OptionControl
          {option}
          value={Reflect.get(input.document, name)}
          onChange={(value) => input.update({ [name]: value })}
        />
      {/each}
    </Popover>
  {/if}
{/each}
