<script lang="ts">
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import Button from '../controls/Button.svelte';
  import EmptyState from '../controls/EmptyState.svelte';

  const { onRetry }: { onRetry(): void } = $props();
</script>

<EmptyState icon={CirclePause} title="Cancelled">
  <Button small onclick={onRetry}>Try again</Button>
</EmptyState>
