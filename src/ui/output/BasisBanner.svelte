<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import type { Report } from '../../../worker/protocol.ts';
  import { getPlayground } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';

  const { report }: { report: Report } = $props();
  const playground = getPlayground();
</script>

{#snippet showRecovered()}
  <Button small onclick={() => playground.showRecovered(true)}>Show recovered value</Button>
{/snippet}

{#snippet showLastGood()}
  <Button small onclick={() => playground.showRecovered(false)}>Show last good value</Button>
{/snippet}

{#if report.basis === 'stale'}
  <Banner
    tone="neutral"
    icon={History}
    actions={report.input.state === 'partial' ? showRecovered : undefined}
  >
    From the last input without errors.
  </Banner>
{:else if report.basis === 'recovered'}
  <Banner tone="warning" actions={playground.preferRecovered ? showLastGood : undefined}>
    Recovered from broken text; parts may be missing.
  </Banner>
{/if}
