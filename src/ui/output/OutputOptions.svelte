<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { Option } from '../../codec/value/options.ts';
  import { EMPTY_DOCUMENT, OUTPUT_MEMBERS, type OutputSettings } from '../../workspace/document.ts';
  import { MOST_SPACES } from '../../workspace/limits.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import OptionControl from '../controls/OptionControl.svelte';
  import Popover from '../controls/Popover.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Setting from '../controls/Setting.svelte';
  import WholeNumberField from '../controls/WholeNumberField.svelte';
  import { typesDialog } from '../custom-types/types-dialog.svelte.ts';
  import { isInitial } from './output-settings.ts';

  const OPTIONS = Object.entries<Option>(OUTPUT_MEMBERS).filter(([, { label }]) => label);
  const USUAL_SPACES = 2;

  const playground = getPlayground();
  const settings = $derived(playground.document.output);
  const { typeCount } = $derived(playground);
  let open = $state(false);

  async function editTypes(): Promise<void> {
    open = false;
    await typesDialog.open();
  }

  function change(changes: Partial<OutputSettings>): void {
    playground.update({ output: { ...settings, ...changes } });
  }
</script>

<Popover bind:open title="Output options" width="26rem">
  {#snippet trigger(props)}
    <Button {...props} icon={SlidersHorizontal} collapse>Output options</Button>
  {/snippet}
  <Setting label="Layout">
    <Segmented
      small
      label="Layout"
      value={typeof settings.layout === 'number' ? 'spaces' : settings.layout}
      options={[
        { value: 'library', label: 'Library’s own' },
        { value: 'compact', label: 'Compact' },
        { value: 'spaces', label: 'Spaces' },
        { value: 'tab', label: 'Tab' },
      ]}
      onChange={(layout) => change({ layout: layout === 'spaces' ? USUAL_SPACES : layout })}
    />
  </Setting>
  {#if typeof settings.layout === 'number'}
    <Setting label="Spaces per level">
      <WholeNumberField
        label="Spaces per level"
        value={settings.layout}
        max={MOST_SPACES}
        onChange={(layout) => layout !== undefined && change({ layout })}
      />
    </Setting>
  {/if}
  {#each OPTIONS as [name, option], index (name)}
    <!-- A line sets each run of switches apart. -->
    {#if (option.type === 'flag') !== (OPTIONS[index - 1]?.[1].type === 'flag')}<hr />{/if}
    <OptionControl
      {option}
      value={Reflect.get(settings, name)}
      onChange={(value) => change({ [name]: value })}
    />
  {/each}
  <Setting label="Custom types" hint="Classes of your own">
    <Button small aria-label="Declare custom types" onclick={editTypes}>
      Declare{typeCount > 0 ? ` (${typeCount})` : ''}…
    </Button>
  </Setting>
  <hr />
  <div class="end">
    <span class="muted">“Library” keeps each library’s default.</span>
    <Button
      small
      disabled={isInitial(settings)}
      onclick={() => playground.update({ output: EMPTY_DOCUMENT.output })}
    >
      Reset
    </Button>
  </div>
</Popover>

<style>
  hr {
    margin: 0 -1rem;
    border: 0;
    border-top: 1px solid var(--border);
  }

  .end {
    display: flex;
    align-items: center;
    justify-content: space-between;
    font-size: var(--text-small);
  }
</style>
