<script lang="ts">
  import type { Example } from '../../workspace/examples/example.ts';
  import Badge from '../controls/Badge.svelte';
  import Prose from './Prose.svelte';

  const { example, current, onChoose }: { example: Example; current: boolean; onChoose(): void } = $props();

  function handleClick(event: MouseEvent): void {
    // With a modifier, the browser opens the link in another tab.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onChoose();
  }
</script>

<li class={{ current }}>
  <a href="#example={example.id}" aria-current={current} onclick={handleClick}>{example.title}</a>
  <p class="muted"><Prose text={example.point} /></p>
  <div class="topics">
    {#each example.topics as topic (topic)}<Badge>{topic}</Badge>{/each}
  </div>
</li>

<style>
  li {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.25rem;
    padding: 0.625rem 0.75rem 0.75rem;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-large);
    overflow-wrap: anywhere;
  }

  li:hover,
  .current {
    border-color: var(--accent-text);
    background: var(--highlight);
  }

  li:has(:focus-visible) {
    outline: 2px solid var(--accent-text);
  }

  a {
    outline: none;
    font-weight: 600;
    text-decoration: none;
    scroll-margin-block: 4rem 8rem;
  }

  a::after {
    position: absolute;
    inset: 0;
    content: '';
  }

  p {
    font-size: var(--text-small);
  }

  .topics {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    margin-top: auto;
    padding-top: 0.25rem;
  }
</style>
