<!-- @component The user's text in the order it was written, with nothing in it hidden. -->
<script lang="ts">
  import { runsOf } from './verbatim.ts';

  const { text }: { text: string } = $props();
</script>

{#each runsOf(text) as run, position (position)}
  {#if run.kind === 'plain'}{run.text}{:else}<bdi class={{ escape: run.kind === 'escape' }}>
      {run.text}
    </bdi>{/if}
{/each}

<style>
  .escape {
    border-radius: 0.2em;
    background: var(--warning-soft);
    color: var(--warning-text);
  }
</style>
