<script lang="ts">
  import { COLOURED_LISTING_LENGTH } from '../../limits.ts';
  import { monacoLoader } from '../../monaco/loader.svelte.ts';

  const { language, text, label }: { language: 'python' | 'javascript'; text: string; label?: string } =
    $props();

  const lines = $derived(
    text.length <= COLOURED_LISTING_LENGTH ? monacoLoader.loaded?.colourProgram(text, language) : undefined,
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="listing"
  role="group"
  aria-label={label ?? `${language === 'python' ? 'Python' : 'JavaScript'} code`}
  tabindex="0"
>
  {#if lines}
    {#each lines as runs, index (index)}
      <div class="line">
        {#each runs as run, position (position)}<span style:color={run.colour && `var(--code-${run.colour})`}>
            {run.text}
          </span>{:else}<br />{/each}
      </div>
    {/each}
  {:else}
    <div class="line">{text}</div>
  {/if}
</div>

<style>
  .listing {
    flex: 1;
    min-height: 0;
    padding: 0.625rem 1rem;
    overflow: auto;
    outline-offset: -2px;
    font: var(--text-code) / var(--line-code) var(--font-code);
    font-variant-ligatures: none;
  }

  /* A right-to-left key would otherwise reverse the numbers that follow it. */
  span {
    unicode-bidi: isolate;
  }

  .line {
    min-height: var(--line-code);
    white-space: pre;
  }
</style>
