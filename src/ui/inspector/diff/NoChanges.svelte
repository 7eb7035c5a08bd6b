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
  const isPartial = $derived(
    [playground.report?.input, playground.report?.other].some((side) => side?.state === 'partial'),
  );
  const raised = $derived(output?.refusal ?? output?.unreadable);
</script>

{#if playground.outlook.isChecking}
  <EmptyState icon={CircleDashed} title="Checking" />
{:else if list === 'comparison' && playground.report?.comparedCount === 0}
  <EmptyState
    icon={isPartial ? CircleHelp : CircleCheck}
    title={isPartial ? 'What was recovered is the same' : 'The two mean the same'}
  >
    Key order, set order and the spelling of numbers and tags do not count.
  </EmptyState>
{:else if !output}
  <NoValue />
{:else if output.verdict === 'lossless'}
  <EmptyState
    icon={CircleCheck}
    title={output.doubt?.cause === 'assumed' ? 'Nothing changes, as assumed' : 'Nothing changes'}
  >
    {label} reads back the value that it was given.
    {#if output.doubt}<Verbatim text={output.doubt.reason} />{/if}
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
