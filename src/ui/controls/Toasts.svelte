<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import { dismissToast, shownToasts } from './toast.svelte.ts';
  import { TONE_ICONS } from './tone-icons.ts';
</script>

<div class="toasts" role="log" aria-live="polite" aria-label="Notifications">
  {#each shownToasts() as toast (toast)}
    {@const { tone = 'neutral', action } = toast}
    {@const Icon = TONE_ICONS[tone]}
    <div class="floating toast hstack" data-tone={tone}>
      <Icon aria-hidden="true" color="var(--tone-text)" />
      <span>{toast.message}</span>
      {#if action}
        <Button
          small
          onclick={() => {
            action.run();
            dismissToast(toast);
          }}
        >
          {action.label}
        </Button>
      {/if}
      <IconButton icon={X} label="Dismiss" variant="ghost" small onclick={() => dismissToast(toast)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 60;
    inset: auto 0.5rem 2.5rem;
    display: grid;
    justify-items: center;
    gap: 0.5rem;
    pointer-events: none;
  }

  .toast {
    gap: 0.5rem;
    max-width: 36rem;
    padding: 0.375rem 0.375rem 0.375rem 0.75rem;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
</style>
