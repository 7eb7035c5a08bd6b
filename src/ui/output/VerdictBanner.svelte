<script lang="ts">
  import type { Alternative, OutputReport, Pane } from '../../../worker/protocol.ts';
  import type { Cure } from '../../codec/diff/cures.ts';
  import type { Address } from '../../codec/value/paths.ts';
  import { plural, shorten } from '../../codec/value/strings.ts';
  import { encodingLabel } from '../catalog-menus.ts';
  import { getPlayground } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Verbatim from '../controls/Verbatim.svelte';
  import { liveQuery } from '../live-query.svelte.ts';

  const MOST_OFFERED = 4;

  const { pane, output }: { pane: Pane; output: OutputReport } = $props();
  const playground = getPlayground();
  const name = $derived(encodingLabel(playground.catalog, output.encoding));
  const keepers = liveQuery(playground, () => output.refusal && ((api) => api.alternatives(pane)));
  const alternatives = $derived(keepers.current);
  const cures = liveQuery(
    playground,
    () => (output.refusal ?? output.unreadable) && ((api) => api.cures(pane)),
  );
  const reader = $derived(
    playground.catalog?.encodings.find(({ id }) => id === output.encoding)?.library.reader,
  );
  let offersAll = $state(false);

  function switchTo({ id, cure }: Alternative): void {
    if (cure) playground.setLibraryOptions(id, cure.library);
    playground.update({ [pane]: id });
  }

  const outcomeOf = ({ verdict, changeCount }: Cure): string =>
    `Then: ${verdict === 'changed' ? plural(changeCount, 'change') : verdict}`;
  const more = (count: number): string => (count > 1 ? ` and ${(count - 1).toLocaleString('en')} more` : '');
</script>

{#snippet place({ path, address }: { path: string; address: Address })}
  <button
    type="button"
    class="path"
    title="Show this value"
    onclick={() => playground.select({ in: 'inspector', address })}
  >
    <code><Verbatim text={shorten(path, 80)} /></code>
  </button>
{/snippet}

{#snippet cureOffers()}
  {#if cures.current?.length}
    <div class="offers">
      Call it with
      {#each cures.current.slice(0, MOST_OFFERED) as cure (cure.label)}
        <Button
          small
          title={outcomeOf(cure)}
          onclick={() => playground.setLibraryOptions(output.encoding, cure.library)}
        >
          <code>{cure.label}</code>
        </Button>
      {/each}
    </div>
  {/if}
{/snippet}

{#if output.failure}
  <Banner tone="danger"><strong>Not written.</strong> {output.failure}</Banner>
{:else if output.refusal}
  {@const { exception, reason, count } = output.refusal}
  <Banner tone="danger">
    <p>
      <strong>{name} raises {exception}</strong> at {@render place(output.refusal)}{more(count)}.
    </p>
    <p class="reason"><Verbatim text={shorten(reason, 240)} /></p>
    {#if output.doubt}<p class="reason"><Verbatim text={output.doubt.reason} /></p>{/if}
    {@render cureOffers()}
    {#if alternatives?.length}
      <div class="offers">
        Kept by
        {#each offersAll ? alternatives : alternatives.slice(0, MOST_OFFERED) as { id, cure } (id)}
          <Button small onclick={() => switchTo({ id, cure })}>
            {encodingLabel(playground.catalog, id)}{cure ? `, ${cure.label}` : ''}
          </Button>
        {/each}
        {#if !offersAll && alternatives.length > MOST_OFFERED}
          <Button variant="link" onclick={() => (offersAll = true)}>
            {alternatives.length - MOST_OFFERED} more
          </Button>
        {/if}
      </div>
    {:else if alternatives && cures.current?.length === 0}
      <p class="offers">No encoding keeps this value as it is.</p>
    {/if}
  </Banner>
{:else if output.unknown}
  {@const { reason, count } = output.unknown}
  <Banner tone="accent">
    <p>
      <strong>The input does not tell what {name} writes</strong> at {@render place(output.unknown)}{more(
        count,
      )}.
    </p>
    <p class="reason"><Verbatim text={shorten(reason, 320)} /></p>
  </Banner>
{:else if output.unreadable}
  {@const { exception, reason } = output.unreadable}
  <Banner tone="danger">
    <p>
      <strong>{name} cannot read this back:</strong> it raises {exception} at {@render place(
        output.unreadable,
      )}.
    </p>
    <p class="reason"><Verbatim text={shorten(reason, 240)} /></p>
    {@render cureOffers()}
  </Banner>
{:else if reader && output.verdict === 'changed'}
  <Banner tone="neutral"><p class="reason">{reader}</p></Banner>
{/if}

<style>
  .path {
    text-align: left;
    text-decoration: underline dotted;
    text-underline-offset: 0.25em;
  }

  .reason,
  .offers {
    font-size: var(--text-small);
  }

  .offers {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem;
    margin-top: 0.375rem;
  }
</style>
