<script lang="ts">
  import { getWorkspace } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { tracebackExample } from './traceback-example.svelte.ts';

  const example = tracebackExample(getWorkspace());
</script>

{#if example.title}
  <Banner>
    This error has an example: {example.title}.
    {#snippet actions()}<Button small onclick={example.open}>Open the example</Button>{/snippet}
  </Banner>
{/if}
