<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Button from '../controls/Button.svelte';
  import Popover from '../controls/Popover.svelte';
  import { typesDialog } from '../custom-types/types-dialog.svelte.ts';
  import { popupContents } from '../popup-contents.ts';

  const OutputOptionsForm = $derived(popupContents.content?.OutputOptionsForm);
  let open = $state(false);

  async function editTypes(): Promise<void> {
    open = false;
    await typesDialog.open();
  }
</script>

<Popover bind:open title="Output options" width="25rem" needs={popupContents}>
  {#snippet trigger(props)}
    <Button {...props} icon={SlidersHorizontal} collapse>Output options</Button>
  {/snippet}
  <OutputOptionsForm onEditTypes={editTypes} />
</Popover>
