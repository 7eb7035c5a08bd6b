<script lang="ts">
  import type { Pane } from '../../../worker/protocol.ts';
  import type { Option } from '../../codec/value/options.ts';
  import { OUTPUT_MEMBERS, type OutputSettings } from '../../workspace/document.ts';
  import { MOST_SPACES } from '../../workspace/limits.ts';
  import { getPlayground } from '../context.ts';
  import OptionControl from '../controls/OptionControl.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Setting from '../controls/Setting.svelte';
  import WholeNumberField from '../controls/WholeNumberField.svelte';
  import { liveQuery } from '../live-query.svelte.ts';

  const OPTIONS = Object.entries<Option>(OUTPUT_MEMBERS).filter(([, { label }]) => label);
  const USUAL_SPACES = 2;

  const { pane }: { pane: Pane } = $props();
  const playground = getPlayground();
  const settings = $derived(playground.document.output[pane]);
  const idle = liveQuery(playground, () => (api) => api.idleSettings(pane));

  function change(changes: Partial<OutputSettings>): void {
    playground.setOutput(pane, { ...settings, ...changes });
  }
</script>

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
{#each OPTIONS as [name, option] (name)}
  {#if idle.current?.includes(name)}
    <Setting label={option.label ?? name} help={option.help}>
      <span class="muted">Fixed in this library</span>
    </Setting>
  {:else}
    <OptionControl
      {option}
      value={Reflect.get(settings, name)}
      onChange={(value) => change({ [name]: value })}
    />
  {/if}
{/each}
