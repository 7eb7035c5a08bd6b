<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { Option } from '../../codec/value/options.ts';
  import { DOCUMENT_MEMBERS } from '../../workspace/document.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import OptionControl from '../controls/OptionControl.svelte';
  import Popover from '../controls/Popover.svelte';
  import Setting from '../controls/Setting.svelte';
  import { typesDialog } from '../custom-types/types-dialog.svelte.ts';

  const OPTIONS = Object.entries<Option>(DOCUMENT_MEMBERS).filter(([, { label }]) => label);

  const playground = getPlayground();
  const { typeCount } = $derived(playground);
  let open = $state(false);

  async function editTypes(): Promise<void> {
    open = false;
    await typesDialog.open();
  }
</script>

<Popover bind:open title="Output options" width="25rem">
  {#snippet trigger(props)}
    <Button {...props} icon={SlidersHorizontal} collapse>Output options</Button>
  {/snippet}
  {#each OPTIONS as [name, option] (name)}
    <OptionControl
      {option}
      value={Reflect.get(playground.document, name)}
      onChange={(value) => playground.update({ [name]: value })}
    />
  {/each}
  <Setting label="Custom types" hint="Classes of your own">
    <Button small aria-label="Declare custom types" onclick={editTypes}>
      Declare{typeCount > 0 ? ` (${typeCount})` : ''}…
    </Button>
  </Setting>
  <p class="muted">Layout and a library’s own arguments are under <b>Options</b>, below each pane.</p>
</Popover>

<style>
  p {
    font-size: var(--text-small);
  }
</style>
