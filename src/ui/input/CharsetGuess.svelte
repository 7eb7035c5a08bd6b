<script lang="ts">
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Select from '../controls/Select.svelte';
  import type { InputState } from './input-state.svelte.ts';

  const { input }: { input: InputState } = $props();
  const step = $derived(input.report?.steps.find(({ stage, guess }) => stage === 'charset' && guess));
  const options = $derived(
    step?.others?.map(({ id, label, preview }) => ({ value: id, label: preview, detail: label })),
  );
</script>

{#if step && options}
  <Banner>
    {step.label} is a guess.
    {#snippet actions()}
      <Button small onclick={() => input.readIn(step.id)}>It reads right</Button>
      <Select
        label="Other readings"
        text="Other readings"
        value={undefined}
        groups={[{ options }]}
        onChange={(id) => input.readIn(id)}
      />
    {/snippet}
  </Banner>
{/if}
