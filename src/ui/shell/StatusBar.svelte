<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { getPlayground } from '../context.ts';
  import CopyButton from '../controls/CopyButton.svelte';
  import { SEVERITY_TONES, TONE_ICONS } from '../controls/tone-icons.ts';
  import PathText from '../controls/PathText.svelte';
  import Verbatim from '../controls/Verbatim.svelte';
  import { view } from '../view.svelte.ts';
  import { inputError } from './input-error.ts';

  const playground = getPlayground();
  const selection = $derived(playground.selection);
  const headline = $derived(
    view.isNarrow && inputError(playground.report) ? undefined : playground.report?.headline,
  );
</script>

<footer class="muted">
  {#if selection}
    <span class="part selection">
      <PathText path={selection.path} />
      <span class="type truncate">· {selection.type}</span>
      <CopyButton text={() => selection.path} label="Copy path" iconOnly variant="ghost" />
    </span>
  {/if}
  {#if headline}
    {@const { severity, message, side, location } = headline}
    {@const Icon = TONE_ICONS[SEVERITY_TONES[severity]]}
    <button
      type="button"
      class="part headline"
      data-tone={SEVERITY_TONES[severity]}
      title={message}
      disabled={!location}
      onclick={() => location && playground.editors[side]?.reveal(location)}
    >
      <Icon role="img" aria-label={severity} color="var(--tone-text)" />
      <span class="truncate"><Verbatim text={message} /></span>
    </button>
  {/if}
  <span class="part privacy">
    <ShieldCheck aria-hidden="true" />Runs in your browser. Nothing is uploaded.
  </span>
</footer>

<style>
  footer,
  .part {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    min-width: 0;
  }

  footer {
    flex: none;
    gap: 0.75rem;
    height: calc(var(--control-height-small) + 0.375rem);
    padding: 0 1rem;
    font-size: var(--text-small);
  }

  .selection {
    flex: none;
    max-width: 45%;
  }

  .selection :global(code) {
    color: var(--text);
  }

  .type {
    flex: none;
    max-width: 10rem;
  }

  .headline {
    height: 1.5rem;
  }

  .headline:enabled:hover {
    color: var(--text);
    cursor: pointer;
  }

  .privacy {
    flex: none;
    margin-left: auto;
  }

  @media (width < 48rem) {
    .privacy:not(:only-child) {
      display: none;
    }
  }
</style>
