<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Popover from '../controls/Popover.svelte';
  import { popupContents } from '../popup-contents.ts';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const document = $derived(input.document);
  const steps = $derived(input.report?.steps ?? []);
  const summary = $derived(
    steps
      .filter(({ stage, id }) => stage !== 'encoding' || id !== 'none')
      .map(({ label, guess }) => (guess ? `${label} (guess)` : label))
      .join(' → '),
  );
  const StepList = $derived(popupContents.content?.StepList);
</script>

{#if steps.length + document.keepWrappers.length > 0 && !input.isEmpty}
  <span class="truncate" title={summary}>{summary || 'Not read'}</span>
  <Popover title="How this was read" side="top" align="start" width="27rem" needs={popupContents}>
    {#snippet trigger(props)}<Button {...props} variant="link">why?</Button>{/snippet}
    <StepList {input} />
  </Popover>
{/if}
