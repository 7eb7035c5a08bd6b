<script lang="ts">
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import IconButton from '../controls/IconButton.svelte';
  import Popover from '../controls/Popover.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Setting from '../controls/Setting.svelte';
  import EnvironmentField from './EnvironmentField.svelte';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const document = $derived(input.document);
  const title = $derived(`${input.syntax} settings`);

  /** A delimiter is one character, so the last one typed counts. */
  function setDelimiter(index: number, field: HTMLInputElement): void {
    const character = [...field.value].at(-1);
    if (character === undefined) return;
    field.value = character;
    const [open, close] = document.delimiters.with(index, character);
    input.update({ delimiters: [open, close] });
  }
</script>

{#if input.syntax === 'jsn' || input.syntax === 'srjson'}
  <Popover {title} width="22rem">
    {#snippet trigger(props)}<IconButton {...props} icon={Settings2} label={title} small />{/snippet}
    {#if input.syntax === 'jsn'}
      <Setting label="Platform">
        <Segmented
          small
          label="Platform"
          value={document.platform}
          options={[
            { value: 'linux', label: 'linux' },
            { value: 'mac', label: 'mac' },
            { value: 'windows', label: 'windows' },
          ]}
          onChange={(platform) => input.update({ platform })}
        />
      </Setting>
      <label class="check">
        <input
          type="checkbox"
          checked={document.keepVars}
          onchange={({ currentTarget }) => input.update({ keepVars: currentTarget.checked })}
        />
        Keep jsn_vars in the output
      </label>
      <EnvironmentField env={document.env} onChange={(env) => input.update({ env })} />
    {:else}
      <Setting label="Delimiters" hint="A tag looks like {document.delimiters.join('db.host')}">
        {#each ['Opening delimiter', 'Closing delimiter'] as label, index (label)}
          <input
            class="field delimiter"
            aria-label={label}
            value={document.delimiters[index]}
            onfocus={({ currentTarget }) => currentTarget.select()}
            oninput={({ currentTarget }) => setDelimiter(index, currentTarget)}
            onblur={({ currentTarget }) => (currentTarget.value = document.delimiters[index])}
          />
        {/each}
      </Setting>
    {/if}
  </Popover>
{/if}

<style>
  .check {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    font-weight: 500;
  }

  .check input {
    width: 1rem;
    height: 1rem;
    margin: 0;
    accent-color: var(--accent);
  }

  .delimiter {
    width: 2.5rem;
    font-family: var(--font-code);
    text-align: center;
  }
</style>
