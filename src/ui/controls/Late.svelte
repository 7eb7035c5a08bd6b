<script lang="ts" generics="Given extends Record<string, unknown>">
  import { untrack, type Component } from 'svelte';
  import Banner from './Banner.svelte';
  import Button from './Button.svelte';
  import type { LateModule } from './late-module.svelte.ts';

  interface Props {
    module: LateModule<{ default: Component<Given> }>;
    /** Opens the sentence that says it did not load. */
    what: string;
    /** The component's props. */
    given?: Given;
  }

  const { module, what, given }: Props = $props();

  $effect(() => {
    const wanted = module;
    void untrack(() => wanted.load());
  });
</script>

{#if module.content}
  <module.content.default {...given as Given} />
{:else if module.failures > 0}
  <Banner tone="danger">
    {what} did not load. Check the connection.
    {#snippet actions()}
      <Button small onclick={() => module.load()}>Retry</Button>
      <!-- Some browsers remember a failed script for as long as the page lives. -->
      {#if module.failures > 1}<Button small onclick={() => location.reload()}>Reload</Button>{/if}
    {/snippet}
  </Banner>
{/if}
