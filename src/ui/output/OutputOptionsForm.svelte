<script lang="ts">
  import type { Option } from '../../codec/value/options.ts';
  import { DOCUMENT_MEMBERS } from '../../workspace/document.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import OptionControl from '../controls/OptionControl.svelte';
  import Setting from '../controls/Setting.svelte';

  const OPTIONS = Object.entries<Option>(DOCUMENT_MEMBERS).filter(([, { label }]) => label);

  const { onEditTypes }: { onEditTypes(): void } = $props();
  const playground = getPlayground();
  const { typeCount } = $derived(playground);
</script>

{#each OPTIONS as [name, option] (name)}
  <OptionControl
    {option}
    value={Reflect.get(playground.document, name)}
    onChange={(value) => playground.update({ [name]: value })}
  />
{/each}
<Setting label="Custom types" hint="Classes of your own">
  <Button small aria-label="Declare custom types" onclick={onEditTypes}>
    Declare{typeCount > 0 ? ` (${typeCount})` : ''}…
  </Button>
</Setting>
<p class="muted">Layout and a library’s own arguments are under <b>Options</b>, below each pane.</p>

<style>
  p {
    font-size: var(--text-small);
  }
</style>
