<script lang="ts">
  import type { Location } from '../../../worker/protocol.ts';
  import type { ClassAssumption } from '../../codec/value/assumptions.ts';
  import { shorten } from '../../codec/value/strings.ts';
  import Select from '../controls/Select.svelte';
  import Verbatim from '../controls/Verbatim.svelte';
  import { typesDialog } from '../custom-types/types-dialog.svelte.ts';
  import { choiceGroups, withChoice, withoutSubject, wordsOf, type ClassChoice } from './class-choices.ts';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const { playground } = $derived(input);
  const { first, count } = $derived(input.report?.assumptions ?? { first: [], count: 0 });

  const NUMBERINGS = {
    current: {
      value: 'current',
      label: 'as since jsonpickle 2.0',
      note: 'dicts count',
    },
    'before-2.0': { value: 'before-2.0', label: 'as before jsonpickle 2.0', note: 'dicts do not' },
  } as const;

  function choose({ name, reading }: ClassAssumption, choice: ClassChoice): void {
    if (choice === 'custom') return void typesDialog.open(name);
    if (reading === 'custom') playground.forgetType(name);
    playground.update({ classes: withChoice(playground.document.classes, name, choice, first) });
  }
</script>

{#snippet place(name: string, location: Location | undefined)}
  <button
    type="button"
    class="truncate"
    title="Show it in the input"
    disabled={!location}
    onclick={() => location && playground.editors[input.side]?.reveal(location)}
  >
    <code><Verbatim text={shorten(name, 40)} /></code>
  </button>
{/snippet}

{#if count > 0}
  <ul aria-label="Assumptions">
    {#each first as assumption (`${assumption.kind} ${assumption.name}`)}
      <li>
        {@render place(assumption.name, assumption.location)}
        {#if assumption.kind === 'class'}
          {@const { article, noun } = wordsOf(assumption.reading)}
          <span>is {assumption.told ? '' : 'taken to be '}{article}</span>
          <Select
            label="What {shorten(assumption.name, 40)} is"
            value={assumption.reading}
            text={noun}
            groups={choiceGroups(assumption, first)}
            onChange={(choice) => choose(assumption, choice)}
          />
          {#if count === 1 && !assumption.told}<span class="aside muted">
              Other classes look the same.
            </span>{/if}
        {:else if assumption.kind === 'numbering'}
          <span>is {assumption.told ? '' : 'taken to be '}counted</span>
          <Select
            label="How py/id is counted"
            value={assumption.reading}
            text={NUMBERINGS[assumption.reading].label}
            groups={[{ options: Object.values(NUMBERINGS) }]}
            onChange={(idNumbering) => playground.updateInput(input.side, { idNumbering })}
          />
        {:else}
          <span class="muted"><Verbatim text={withoutSubject(assumption)} /></span>
        {/if}
      </li>
    {/each}
    {#if count > first.length}<li class="muted">
        And {(count - first.length).toLocaleString('en')} more.
      </li>{/if}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    max-height: min(40%, 7.25rem);
    padding: 0.125rem 0.75rem;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    background: var(--highlight);
    font-size: var(--text-small);
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.375rem;
    padding-block: 0.125rem;
  }

  button {
    min-width: 1.5rem;
    max-width: 100%;
    min-height: 1.5rem;
    text-align: left;
  }

  button:enabled {
    text-decoration: underline dotted;
    text-underline-offset: 0.25em;
  }

  @container pane (width < 29rem) {
    .aside {
      display: none;
    }
  }
</style>
