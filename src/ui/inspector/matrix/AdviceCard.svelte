<script lang="ts">
  import type { Recommendation } from '../../../codec/advice/advise.ts';
  import type { Remedy } from '../../../codec/advice/remedy.ts';
  import { getPlayground } from '../../context.ts';
  import Badge from '../../controls/Badge.svelte';
  import Button from '../../controls/Button.svelte';
  import CopyButton from '../../controls/CopyButton.svelte';
  import { TONE_ICONS } from '../../controls/tone-icons.ts';
  import Verbatim from '../../controls/Verbatim.svelte';
  import { verdictLook } from '../../output/verdict.ts';
  import { remedyName, showInPane } from './remedies.ts';
  import RemedyDialog from './RemedyDialog.svelte';

  const NEEDS: Record<Recommendation['need'], { heading: string; deed: string }> = {
    'any-reader': { heading: 'To send it to any reader', deed: 'writes all of it as plain JSON' },
    'types-back': { heading: 'To get your types back', deed: 'brings all of it back' },
  };

  const { recommendation, language }: { recommendation: Recommendation; language: string } = $props();
  const playground = getPlayground();
  const id = $props.id();
  const { need, status, remedy, cure, obstacle } = $derived(recommendation);
  const { heading, deed } = $derived(NEEDS[need]);
  const shortfall = $derived(
    {
      met: undefined,
      unknown: `The input does not tell whether a ${language} library ${deed}. Try:`,
      unmet: `No ${language} library here ${deed}.${remedy ? ' The nearest:' : ''}`,
    }[status],
  );
  let opened = $state.raw<Remedy>();
  let isOpen = $state(false);

  const isBuiltIn = ({ encoding }: Remedy): boolean =>
    !playground.catalog?.encodings.find((each) => each.id === encoding)?.library.install;

  function open(chosen: Remedy): void {
    opened = chosen;
    isOpen = true;
  }
</script>

{#snippet named(one: Remedy)}
  <button type="button" class="name" title="Show the code" onclick={() => open(one)}>
    {remedyName(playground, one)}
  </button>
{/snippet}

<div class="need" role="group" aria-labelledby={id}>
  <div class="top">
    <div class="words">
      <p class="note"><span {id} class="muted">{heading}</span></p>
      {#if shortfall}<p class="note"><strong>{shortfall}</strong></p>{/if}
      {#if remedy}
        {@const { tone, words, meaning } = verdictLook(remedy)}
        <p class="choice">
          {@render named(remedy)}
          <Badge {tone} icon={TONE_ICONS[tone]} title={meaning}>{words}</Badge>
        </p>
      {/if}
    </div>
    {#if remedy}
      <div class="actions">
        <Button small onclick={() => (remedy.hook ? open(remedy) : showInPane(playground, remedy))}>
          Show
        </Button>
        <CopyButton label="Copy code" text={() => remedy.code} />
      </div>
    {/if}
  </div>
  {#if remedy?.danger}<p class="note danger" data-tone="warning">{remedy.danger}</p>{/if}
  {#each remedy?.cautions ?? [] as caution (caution)}<p class="note muted">
      <Verbatim text={caution} />
    </p>{/each}
  {#if cure}
    <p class="note">
      <span class="muted">With nothing {isBuiltIn(cure) ? '' : 'more '}to install:</span>
      {@render named(cure)}
      {#if cure.shortfall}<span class="muted">({cure.shortfall})</span>{/if}
    </p>
  {/if}
  {#if obstacle}<p class="note"><Verbatim text={obstacle} /></p>{/if}
</div>
{#if opened}<RemedyDialog bind:open={isOpen} remedy={opened} />{/if}

<style>
  .need {
    min-width: 0;
    padding: 0.3125rem 0.625rem 0.375rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }

  .note {
    font-size: var(--text-small);
  }

  strong {
    font-weight: 600;
  }

  .danger {
    color: var(--tone-text);
  }

  .top {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }

  .words {
    flex: 1;
    min-width: 0;
  }

  .choice,
  .actions {
    display: flex;
    align-items: center;
    gap: 0 0.375rem;
  }

  .choice {
    flex-wrap: wrap;
  }

  .name {
    color: var(--accent-text);
    font-weight: 600;
    text-align: left;
  }

  .choice .name {
    min-height: 1.5rem;
  }

  .name:hover,
  .note .name {
    text-decoration: underline;
    text-decoration-color: color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 0.2em;
  }
</style>
