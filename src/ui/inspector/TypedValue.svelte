<script lang="ts">
  import type { ValueSummary } from '../../../worker/inspector/protocol.ts';
  import Badge from '../controls/Badge.svelte';
  import type { Tone } from '../controls/types.ts';
  import Verbatim from '../controls/Verbatim.svelte';

  const { value, tone }: { value: ValueSummary; tone?: Tone } = $props();
</script>

<span class="typed hstack">
  <Badge tone={tone ?? (value.json ? 'neutral' : 'accent')}>{value.type}</Badge>
  <code class="truncate" title={value.preview}><Verbatim text={value.preview} /></code>
</span>

<style>
  .typed {
    gap: 0.375rem;
    min-width: 0;
  }
</style>
