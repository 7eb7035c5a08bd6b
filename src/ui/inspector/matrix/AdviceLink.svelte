<script lang="ts">
  import { showTab } from '../choices.svelte.ts';
</script>

<button type="button" onclick={() => showTab('Matrix')}>What works instead?</button>

<style>
  button {
    color: var(--accent-text);
    font-weight: 600;
    text-decoration: underline;
    text-decoration-color: color-mix(in srgb, currentColor 40%, transparent);
    text-underline-offset: 0.2em;
    white-space: nowrap;
  }
</style>
