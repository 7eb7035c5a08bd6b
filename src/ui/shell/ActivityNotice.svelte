<script lang="ts">
  import { getPlayground } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { NOTICEABLE_MS } from '../limits.ts';
  import { slowWork } from '../slow-work.svelte.ts';
  import { view } from '../view.svelte.ts';

  /** The first answer also waits for the worker's script, and the panes already say that they are loading. */
  const STARTING_MS = 3000;

  const playground = getPlayground();
  const activity = $derived(playground.activity);
  const isWorking = $derived(activity.state === 'working');
  const progress = $derived(activity.state === 'working' ? activity.progress : undefined);
  const hasStarted = $derived(playground.catalog !== undefined || progress !== undefined);

  $effect(() => {
    view.isSlow = false;
    if (!isWorking) return undefined;
    const timer = setTimeout(() => (view.isSlow = true), hasStarted ? NOTICEABLE_MS : STARTING_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if isWorking ? view.isSlow : slowWork.label}
  <div class="floating notice working hstack">
    <div class="progress">
      <span class="truncate" role="status">
        {isWorking ? (progress?.stage ?? 'Working') : slowWork.label}…
      </span>
      {#if progress}
        <progress aria-label="Progress" value={progress.fraction}></progress>
      {:else}
        <progress aria-label="Progress"></progress>
      {/if}
    </div>
    <Button onclick={() => (isWorking ? playground.cancel() : slowWork.cancel(playground))}>Cancel</Button>
  </div>
{:else if slowWork.isStopping}
  <div class="floating notice working hstack">
    <div class="progress">
      <span class="truncate" role="status">Stopping…</span>
      <progress aria-label="Progress"></progress>
    </div>
  </div>
{:else if activity.state === 'cancelled'}
  <div class="floating notice">
    <Banner>
      <strong>Cancelled.</strong> Your input is kept.
      {#snippet actions()}<Button small onclick={() => playground.analyse()}>Resume</Button>{/snippet}
    </Banner>
  </div>
{:else if activity.state === 'failed'}
  <div class="floating notice">
    <Banner tone="danger">
      <strong>The worker failed:</strong>
      {activity.reason.replace(/\.$/, '')}. Your input is kept.
      {#snippet actions()}<Button small onclick={() => playground.analyse()}>Retry</Button>{/snippet}
    </Banner>
  </div>
{:else if playground.unfetched}
  <div class="floating notice">
    <Banner tone="danger">
      {playground.unfetched} Your input is kept.
      {#snippet actions()}<Button small onclick={() => playground.fetchAgain()}>Retry</Button>{/snippet}
    </Banner>
  </div>
{/if}

<style>
  .notice {
    position: absolute;
    z-index: 20;
    bottom: 2.5rem;
    left: 50%;
    width: min(24rem, 100% - 2rem);
    overflow: hidden;
    translate: -50%;
  }

  :global([data-layout='split']) .notice {
    bottom: 48%;
  }

  .working {
    gap: 1rem;
    padding: 0.75rem 0.75rem 0.75rem 1rem;
  }

  .progress {
    display: grid;
    flex: 1;
    gap: 0.125rem;
    font-weight: 500;
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
