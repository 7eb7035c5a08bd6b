<script lang="ts">
  import { shorten } from '../../codec/value/strings.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import type { InputState } from './input-state.svelte.ts';

  const MOST_FILES = 3;

  const { input }: { input: InputState } = $props();
  const offers = $derived(input.report?.markers.flatMap(({ offer }) => offer ?? []) ?? []);
  const missing = $derived(
    offers
      .flatMap((offer) => (offer.action === 'create-file' ? offer.name : []))
      .filter((name, index, names) => names.indexOf(name) === index)
      .slice(0, MOST_FILES),
  );
  const closeCall = $derived(input.report?.markers.find(({ offer }) => offer?.action === 'use-syntax'));
  const suggested = $derived(
    input.playground.catalog?.syntaxes.find(
      ({ id }) => closeCall?.offer?.action === 'use-syntax' && closeCall.offer.syntax === id,
    ),
  );
  const library = $derived(offers.find((offer) => offer.action === 'use-tags'));
</script>

{#if missing.length > 0}
  <Banner>
    {missing.length === 1 ? 'An import has no file yet.' : 'Some imports have no file yet.'}
    {#snippet actions()}
      {#each missing as name (name)}
        <Button small onclick={() => input.addFile(name)}>Create {shorten(name, 40)}</Button>
      {/each}
    {/snippet}
  </Banner>
{:else if suggested}
  <Banner>
    {closeCall?.severity === 'info' ? closeCall.message : `This may be ${suggested.label}.`}
    {#snippet actions()}
      <Button small onclick={() => input.readAs(suggested.id)}>Read as {suggested.label}</Button>
    {/snippet}
  </Banner>
{:else if library}
  <Banner>
    {library.label} may have written this.
    {#snippet actions()}
      <Button small onclick={() => input.update(library.options)}>Read as {library.label}</Button>
    {/snippet}
  </Banner>
{/if}
