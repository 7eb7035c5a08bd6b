<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { EMPTY_DOCUMENT, type OutputSettings } from '../../workspace/document.ts';
  import { MOST_DECIMAL_PLACES, MOST_SPACES } from '../../workspace/stored/schema.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Popover from '../controls/Popover.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Setting from '../controls/Setting.svelte';
  import WholeNumberField from '../controls/WholeNumberField.svelte';
  import type CustomTypesDialog from '../custom-types/CustomTypesDialog.svelte';
  import { loadPart } from '../workspace/actions.ts';
  import { isInitial } from './output-settings.ts';

  const SWITCHES = [
    { option: 'sortKeys', label: 'Sorted keys', on: 'On', off: 'Off' },
    { option: 'asciiOnly', label: 'ASCII only', hint: 'é as \\u00e9', on: 'On', off: 'Off' },
    { option: 'escapeSlash', label: 'Escaped slash', hint: '/ as \\/', on: 'On', off: 'Off' },
    { option: 'allowNan', label: 'NaN and Infinity', on: 'Allow', off: 'Refuse' },
    {
      option: 'coerceKeys',
      label: 'Key coercion',
      hint: 'Keys that are not strings',
      on: 'Coerce',
      off: 'Refuse',
    },
  ] as const;
  const USUAL_SPACES = 2;

  const playground = getPlayground();
  const settings = $derived(playground.document.output);
  const typeCount = $derived(playground.document.customTypes.length);
  let open = $state(false);
  let TypesDialog = $state.raw<typeof CustomTypesDialog>();
  let editingTypes = $state(false);

  async function editTypes(): Promise<void> {
    open = false;
    TypesDialog ??= await loadPart(import('../custom-types/CustomTypesDialog.svelte'));
    editingTypes = true;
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
  <hr />
  {#each SWITCHES as row (row.option)}
    <Setting label={row.label} hint={'hint' in row ? row.hint : undefined}>
      <div class="three">
        <Segmented
          small
          label={row.label}
          value={settings[row.option]}
          options={[
            { value: undefined, label: 'Library', detail: 'The library’s default' },
            { value: true, label: row.on },
            { value: false, label: row.off },
          ]}
          onChange={(value) => change({ [row.option]: value })}
        />
      </div>
    </Setting>
  {/each}
  <hr />
  <Setting label="Float precision" hint="Decimal places to round to">
    <WholeNumberField
      label="Float precision"
      placeholder="All"
      value={settings.floatPrecision}
      max={MOST_DECIMAL_PLACES}
      onChange={(floatPrecision) => change({ floatPrecision })}
    />
  </Setting>
  <Setting label="Numbers" hint="How JSON’s 1.10 is read">
    <Segmented
      small
      label="Numbers"
      value={settings.numbers}
      options={[
        { value: 'as-written', label: 'As written' },
        { value: 'float', label: 'Float' },
        { value: 'decimal', label: 'Decimal' },
      ]}
      onChange={(numbers) => change({ numbers })}
    />
  </Setting>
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
{#if editingTypes}<TypesDialog bind:open={editingTypes} />{/if}

<style>
  hr {
    margin: 0 -1rem;
    border: 0;
    border-top: 1px solid var(--border);
  }

  .three {
    display: grid;
    width: 11.75rem;
  }

  .three :global(label) {
    flex: 1;
  }

  .end {
    display: flex;
    align-items: center;
    justify-content: space-between;
    font-size: var(--text-small);
  }
</style>
