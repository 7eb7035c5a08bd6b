<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import type { ChangeList } from '../../../../worker/inspector/protocol.ts';
  import { getPlayground } from '../../context.ts';
  import EmptyState from '../../controls/EmptyState.svelte';
  import Verbatim from '../../controls/Verbatim.svelte';
  import NoValue from '../NoValue.svelte';

  const { list }: { list: ChangeList } = $props();

  const playground = getPlayground();
  const output = $derived(list === 'comparison' ? undefined : playground.report?.outputs?.[list]);
  const label = $derived(
    playground.catalog?.encodings.find(({ id }) => id === output?.encoding)?.label ?? 'The library',
  );
  const raised = $derived(output?.refusal ?? output?.unreadable);
</script>

{#if playground.outlook.isChecking}
  <EmptyState icon={CircleDashed} title="Checking" />
{:else if list === 'comparison' && playground.report?.comparedCount === 0}
  <EmptyState icon={CircleCheck} title="The two mean the same">
    Key order, set order and the spelling of numbers and tags do not count.
  </EmptyState>
{:else if !output}
  <NoValue />
{:else if output.verdict === 'lossless'}
  <EmptyState icon={CircleCheck} title="Nothing changes">
    {label} reads back the value that it was given.
  </EmptyState>
{:else if output.unknown}
  <EmptyState icon={CircleHelp} title="Can't tell"><Verbatim text={output.unknown.reason} /></EmptyState>
{:else if output.verdict !== 'changed'}
  <EmptyState icon={Ban} title="Nothing comes back">
    {#if raised}
      {label} raises {raised.exception} at <code><Verbatim text={raised.path} /></code> when {output.refusal
        ? 'writing'
        : 'reading its own text'}.
    {:else}
      {output.failure}
    {/if}
  </EmptyState>
{/if}
