<script lang="ts">
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import { getPlayground } from '../context.ts';
  import EmptyState from '../controls/EmptyState.svelte';

  const playground = getPlayground();
  const failed = $derived(
    playground.report?.input.state === 'failed' || playground.report?.other?.state === 'failed',
  );
</script>

{#if playground.report || playground.activity.state !== 'working'}
  <EmptyState icon={CircleDashed} title="No value yet">
    {#if failed}
      The input could not be read. Problems says why.
    {:else if playground.document.mode === 'compare'}
      Paste a value into each of the two inputs.
    {:else}
      Paste a payload, a Python value or a config file into Input.
    {/if}
  </EmptyState>
{/if}
