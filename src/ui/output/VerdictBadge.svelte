<!-- @component A pane's verdict, or what stands in its place. -->
<script lang="ts">
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import History from '@lucide/svelte/icons/history';
  import type { Pane } from '../../../worker/protocol.ts';
  import { getPlayground } from '../context.ts';
  import Badge from '../controls/Badge.svelte';
  import { TONE_ICONS } from '../controls/tone-icons.ts';
  import { showChanges } from '../inspector/choices.svelte.ts';
  import { verdictLook } from './verdict.ts';

  const { pane }: { pane: Pane } = $props();
  const playground = getPlayground();
  const { outlook } = playground;
  const early = $derived(outlook.early?.outputs[pane]);
  const report = $derived(outlook.isChecking ? undefined : playground.report);
  const output = $derived(early ? early.judged : report?.outputs?.[pane]);
</script>

<span class="verdict" role="status">
  {#if !output && outlook.isChecking}
    <Badge icon={CircleDashed} title="The verdict on the input as it now stands is not known yet.">
      Checking
    </Badge>
  {:else if !output && early}
    <Badge icon={CircleDashed} title="The work stopped before the verdict was known.">Not checked</Badge>
  {:else if output && !early && (report?.basis === 'stale' || playground.activity.state === 'failed')}
    <Badge icon={History} title="This is not the output of the input as it now stands.">Stale</Badge>
  {:else if output && report?.basis === 'recovered'}
    <Badge tone="warning" icon={TONE_ICONS.warning} title="The input has errors.">Partial</Badge>
  {:else if output}
    {@const { tone, words, meaning } = verdictLook(output)}
    {#snippet badge()}
      <Badge {tone} icon={TONE_ICONS[tone]} title={meaning}>
        <span class="words">
          {#each words.split(/(?<=, )/) as phrase (phrase)}<span>{phrase}</span>{/each}
        </span>
      </Badge>
    {/snippet}
    {#if output.verdict === 'changed'}
      <button type="button" onclick={() => showChanges(pane)}>{@render badge()}</button>
    {:else}{@render badge()}{/if}
  {/if}
</span>

<style>
  .verdict,
  button {
    display: flex;
  }

  button {
    align-items: center;
    min-height: var(--control-height-small);
    border-radius: 0.625rem;
    text-align: left;
    cursor: pointer;
  }

  button .words > span {
    text-decoration: underline dotted;
    text-underline-offset: 0.25em;
  }

  .verdict :global(.badge) {
    flex: 0 1 auto;
    border-radius: 0.625rem;
  }

  /* Breaks only after the comma of "3 changes, as assumed". */
  .words {
    padding-block: 0.1875rem;
    line-height: 0.875rem;
    white-space: normal;
  }

  .words > span {
    display: inline-block;
    white-space: pre;
  }
</style>
