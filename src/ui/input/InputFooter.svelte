<script lang="ts">
  import PackageOpen from '@lucide/svelte/icons/package-open';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { plural } from '../../codec/value/strings.ts';
  import Button from '../controls/Button.svelte';
  import type { InputState } from './input-state.svelte.ts';
  import Steps from './Steps.svelte';

  const { input }: { input: InputState } = $props();
  const fixable = $derived(input.sources[0].readOnly ? 0 : (input.report?.fixable ?? 0));

  async function replaceWithDecoded(): Promise<void> {
    const { playground, side, document } = input;
    const text = await playground.queryCurrent((api) => api.decodedText(side));
    if (text !== undefined && document === input.document) input.rewrite(undefined, text);
  }
</script>

<Steps {input} />
<span class="actions">
  {#if input.report?.decoded}
    <Button
      small
      variant="ghost"
      icon={PackageOpen}
      title="Replace the input with the decoded text"
      onclick={replaceWithDecoded}
    >
      Use decoded text
    </Button>
  {/if}
  {#if fixable > 0}
    <Button
      small
      variant="primary"
      icon={WandSparkles}
      title="Apply {plural(fixable, 'quick fix', 'quick fixes')}"
      onclick={() => input.playground.fixAll(input.side)}
    >
      Fix all
    </Button>
  {/if}
</span>

<style>
  .actions {
    display: flex;
    gap: 0.25rem;
    margin-left: auto;
    --control-height-small: 1.5rem;
  }
</style>
