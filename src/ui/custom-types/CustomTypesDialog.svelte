<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { CustomType } from '../../codec/value/model.ts';
  import { getPlayground } from '../context.ts';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { liveQuery } from '../live-query.svelte.ts';
  import { declarationOf, exampleOf, withType } from './declaration.ts';
  import DeclarationForm from './DeclarationForm.svelte';

  let { open = $bindable(), subject }: { open: boolean; subject?: string } = $props();

  const playground = getPlayground();
  const types = $derived(playground.document.customTypes);
  const found = liveQuery(playground, () => (api) => api.undeclaredTypes());
  let declaration = $state(declarationOf({}));
  let edited = $state<string>();

  function start(type: Partial<CustomType>, editing?: string): void {
    declaration = declarationOf(type);
    edited = editing;
  }

  let hasStarted = false;
  $effect(() => {
    const declared = types.find(({ name }) => name === subject);
    const type = declared ?? found.current?.find(({ name }) => name === subject);
    if (!type || hasStarted) return;
    hasStarted = true;
    start(type, declared?.name);
  });

  function save(type: CustomType): void {
    playground.update({ customTypes: withType(types, type, edited) });
    start({});
    if (type.name === subject) open = false;
  }
</script>

<Dialog
  bind:open
  title="Custom types"
  description="Declare a class of your own. Each encoding then writes it through its library's hook, and the snippets show that hook. Links carry the declarations."
>
  {#if types.length > 0}
    <ul aria-label="Declared types">
      {#each types as type, position (position)}
        <li class="hstack">
          <code class="truncate">{exampleOf(type)}</code>
          <IconButton
            icon={Pencil}
            label="Edit {type.name}"
            variant="ghost"
            small
            onclick={() => start(type, type.name)}
          />
          <IconButton
            icon={Trash}
            label="Remove {type.name}"
            variant="ghost"
            small
            onclick={() => playground.forgetType(type.name)}
          />
        </li>
      {/each}
    </ul>
  {/if}
  {#if found.current?.length}
    <div class="found hstack">
      <span class="muted">In the input:</span>
      {#each found.current as type (type.name)}<Button small icon={Plus} onclick={() => start(type)}>
          {type.name}
        </Button>{/each}
    </div>
  {/if}
  <DeclarationForm bind:declaration action={edited === undefined ? 'Declare' : 'Save'} onSave={save} />
</Dialog>

<style>
  ul {
    margin-bottom: 1rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  li {
    padding: 0.25rem 0.25rem 0.25rem 0.625rem;
  }

  li + li {
    border-top: 1px solid var(--border);
  }

  li code {
    flex: 1;
  }

  .found {
    flex-wrap: wrap;
    gap: 0.375rem;
    margin-bottom: 1rem;
  }
</style>
