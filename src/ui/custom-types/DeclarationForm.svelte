<script lang="ts">
  import type { CustomType } from '../../codec/value/model.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import type { Option } from '../controls/types.ts';
  import { exampleOf, typeOf, type Declaration } from './declaration.ts';

  interface Props {
    declaration: Declaration;
    action: string;
    onSave(type: CustomType): void;
  }

  const FORMS: Option<Declaration['form']>[] = [
    { value: 'object', label: 'An object' },
    { value: 'array', label: 'An array' },
    { value: 'field', label: 'One field' },
    { value: 'text', label: 'Text' },
  ];

  let { declaration = $bindable(), action, onSave }: Props = $props();
  const playground = getPlayground();
  const type = $derived(typeOf(declaration));
  let fault = $state<string>();

  async function handleSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const declared = type;
    const answer = await playground.codec.query(async (api) => ({
      fault: await api.customTypeFault(declared),
    }));
    fault = answer?.fault;
    if (answer && !fault) onSave(declared);
  }
</script>

<form onsubmit={handleSubmit}>
  <label>
    Name <input class="field" placeholder="Point" spellcheck="false" bind:value={declaration.name} />
  </label>
  <label>
    Fields <input class="field" placeholder="x, y" spellcheck="false" bind:value={declaration.fields} />
  </label>
  <div class="wide">
    <span aria-hidden="true">Compat form</span>
    <Segmented
      label="Compat form"
      value={declaration.form}
      options={FORMS}
      onChange={(form) => (declaration.form = form)}
    />
  </div>
  {#if type.compat.form === 'field'}
    <label class="wide">
      The field to write
      <select
        class="field"
        value={type.compat.field}
        onchange={({ currentTarget }) => (declaration.field = currentTarget.value)}
      >
        {#each type.fields as field, position (position)}<option>{field}</option>{/each}
      </select>
    </label>
  {:else if type.compat.form === 'text'}
    <label class="wide">
      The text, with fields in braces
      <input
        class="field"
        placeholder={type.fields.map((field) => `{${field}}`).join(':')}
        spellcheck="false"
        bind:value={declaration.template}
      />
    </label>
  {/if}
  <div class="end hstack">
    {#if fault}
      <p class="fault" role="alert">{fault}</p>
    {:else if type.name && type.fields.length > 0}
      <p class="muted">Write it in the input as <code>{exampleOf(type)}</code></p>
    {/if}
    <Button type="submit" variant="primary">{action}</Button>
  </div>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 0.75rem;
  }

  label,
  .wide {
    display: grid;
    gap: 0.25rem;
    font-weight: 500;
  }

  .wide,
  .end {
    grid-column: 1 / -1;
  }

  div.wide {
    justify-items: start;
  }

  .field {
    font-family: var(--font-code);
    font-weight: 400;
  }

  .end {
    justify-content: flex-end;
    gap: 0.75rem;
  }

  p {
    flex: 1;
    overflow-wrap: anywhere;
  }

  .fault {
    color: var(--danger-text);
  }
</style>
