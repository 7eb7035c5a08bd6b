<script lang="ts">
  import { getPlayground } from '../../context.ts';
  import Banner from '../../controls/Banner.svelte';
  import TextDiff from '../../monaco/TextDiff.svelte';
  import { liveQuery } from '../../live-query.svelte.ts';
  import NoValue from '../NoValue.svelte';

  const { comparing }: { comparing: boolean } = $props();
  const pair = liveQuery(getPlayground(), () => (api) => api.textPair());
</script>

{#if pair.current}
  {#if pair.current.cut}
    <Banner tone="neutral">
      Only the first megabyte of each text is compared here. The diff by path covers all of it.
    </Banner>
  {/if}
  <div class="texts">
    <TextDiff
      original={pair.current.original}
      modified={pair.current.modified}
      originalLabel={comparing ? 'Input' : 'Exact'}
      modifiedLabel={comparing ? 'Other' : 'Compat'}
    />
  </div>
{:else}
  <NoValue />
{/if}

<style>
  .texts {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
</style>
