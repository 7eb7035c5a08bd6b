<!-- @component On a small screen, the input's first error, where a keyboard does not cover it. -->
<script lang="ts">
  import type { ProblemRow } from '../../../worker/protocol.ts';
  import { plural } from '../../codec/value/strings.ts';
  import { getPlayground } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Verbatim from '../controls/Verbatim.svelte';
  import { showTab } from '../inspector/choices.svelte.ts';

  const { error, count }: { error: ProblemRow; count: number } = $props();
  const playground = getPlayground();
  const { side, location, line, message } = $derived(error);
</script>

<div class="error">
  <Banner tone="danger">
    <button
      type="button"
      disabled={!location}
      onclick={() => location && playground.editors[side]?.reveal(location)}
    >
      {#if location}<strong>Line {line.toLocaleString('en')}.</strong>{/if}
      <Verbatim text={message} />
    </button>
    {#snippet actions()}
      <Button variant="link" onclick={() => showTab('Problems')}>{plural(count, 'problem')}</Button>
    {/snippet}
  </Banner>
</div>

<style>
  .error {
    overflow: clip;
    border-radius: var(--radius);
  }

  .error :global(.content) {
    flex-wrap: nowrap;
    align-items: baseline;
  }

  .error :global(.actions) {
    flex: none;
  }

  button {
    display: -webkit-box;
    overflow: hidden;
    text-align: left;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
