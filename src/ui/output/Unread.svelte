<script lang="ts">
  import FileWarning from '@lucide/svelte/icons/file-exclamation-point';
  import { isAboutInputSize } from '../../codec/value/limits.ts';
  import { commandFor } from '../../workspace/command-line.ts';
  import { getPlayground } from '../context.ts';
  import CopyButton from '../controls/CopyButton.svelte';
  import EmptyState from '../controls/EmptyState.svelte';

  const { reason = '' }: { reason?: string } = $props();
  const playground = getPlayground();
  const command = $derived(commandFor(playground.document.input.fileName));
</script>

<EmptyState icon={FileWarning} title="No value to write">
  {reason}
  {#if isAboutInputSize(reason)}
    The command takes JSON of any size:
    <code class="mono">
      {#each command.split(/(?<= )/) as word, index (index)}<span>{word}</span>{/each}
    </code>
    <CopyButton text={() => command} label="Copy the command" />
  {/if}
</EmptyState>

<style>
  code {
    display: block;
    margin-top: 0.375rem;
    color: var(--text);
  }

  /* A line must not break between a flag's dash and its letter. */
  span {
    display: inline-block;
    white-space: pre-wrap;
  }
</style>
