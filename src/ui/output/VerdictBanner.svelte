<script lang="ts">
  import type { OutputReport } from '../../../worker/protocol.ts';
  import type { Address } from '../../codec/value/paths.ts';
  import { shorten } from '../../codec/value/strings.ts';
  import { encodingLabel } from '../catalog-menus.ts';
  import { getPlayground } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Verbatim from '../controls/Verbatim.svelte';
  import AdviceLink from '../inspector/matrix/AdviceLink.svelte';

  const { output }: { output: OutputReport } = $props();
  const playground = getPlayground();
  const name = $derived(encodingLabel(playground.catalog, output.encoding));
  const reader = $derived(
    playground.catalog?.encodings.find(({ id }) => id === output.encoding)?.library.reader,
  );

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

{#if output.failure}
  <Banner tone="danger"><strong>Not written.</strong> {output.failure}</Banner>
{:else if output.refusal}
  {@const { exception, reason, count } = output.refusal}
  <Banner tone="danger">
    <p>
      <strong>{name} raises {exception}</strong> at {@render place(output.refusal)}{more(count)}.
    </p>
    <p class="reason linked"><span><Verbatim text={shorten(reason, 240)} /></span><AdviceLink /></p>
    {#if output.doubt}<p class="reason"><Verbatim text={output.doubt.reason} /></p>{/if}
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
    <p class="reason linked"><span><Verbatim text={shorten(reason, 240)} /></span><AdviceLink /></p>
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

  .reason {
    font-size: var(--text-small);
  }

  .linked {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.5rem;
  }
</style>
