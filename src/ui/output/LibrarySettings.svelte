<script lang="ts">
  import type { Catalog } from '../../../worker/protocol.ts';
  import { offeredOptions } from '../../codec/encodings/engine/library-options.ts';
  import { hasTwoReleases, releaseNames } from '../../codec/encodings/releases.ts';
  import { DOCUMENT_MEMBERS } from '../../workspace/document.ts';
  import { getPlayground } from '../context.ts';
  import OptionControl from '../controls/OptionControl.svelte';
  import ArgumentControl from './ArgumentControl.svelte';

  const { encoding }: { encoding: Catalog['encodings'][number] } = $props();
  const playground = getPlayground();
  const { document } = $derived(playground);
  const options = $derived(playground.optionsFor(encoding.id));
  const given = $derived(options.library ?? {});
  const companions = $derived(releaseNames(encoding.library, options).slice(1).join(', '));
</script>

{#if hasTwoReleases(encoding.library)}
  <OptionControl
    option={{ ...DOCUMENT_MEMBERS.releases, hint: 'For both panes' }}
    value={document.releases}
    onChange={(releases) => playground.update({ releases: releases as typeof document.releases })}
  />
  {#if companions}<p class="muted">With {companions}.</p>{/if}
{/if}
{#each offeredOptions(encoding.libraryOptions, options) as [name, option] (name)}
  <ArgumentControl
    {name}
    {option}
    value={given[name] ?? option.default}
    onChange={(value) => playground.setLibraryOptions(encoding.id, { ...given, [name]: value })}
  />
{:else}
  <p class="muted">None of this library’s arguments is offered.</p>
{/each}

<style>
  p {
    font-size: var(--text-small);
  }
</style>
