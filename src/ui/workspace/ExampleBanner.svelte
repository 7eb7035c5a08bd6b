<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import type { OpenExample } from '../../workspace/examples/example.ts';
  import { getWorkspace } from '../context.ts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Prose from './Prose.svelte';

  const { example, onDismiss }: { example: OpenExample; onDismiss(): void } = $props();
  const workspace = getWorkspace();
  const lesson = $derived(example.lesson);

  const go = (id: string | undefined): void => void (id && workspace.openExample(id));
</script>

<Banner icon={BookOpen} {onDismiss}>
  <div class="example">
    <p><strong>{example.title}</strong> <Prose text={example.point} /></p>
    {#if example.answers}
      {@const own = example.answers}
      <Button small icon={ArrowLeft} onclick={() => workspace.returnTo(own)}>Back to my text</Button>
    {/if}
    {#if lesson}
      <nav aria-label="Lesson">
        <Button small icon={ArrowLeft} disabled={!lesson.back} onclick={() => go(lesson.back)}>Back</Button>
        <span>{lesson.step} of {lesson.steps}</span>
        <Button small icon={ArrowRight} disabled={!lesson.next} onclick={() => go(lesson.next)}>Next</Button>
      </nav>
    {/if}
  </div>
</Banner>

<style>
  .example,
  nav {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  .example {
    flex-wrap: wrap;
    align-items: start;
    column-gap: 1.5rem;
  }

  p {
    flex: 1 1 22rem;
  }

  strong {
    margin-right: 0.25rem;
  }

  nav {
    font-variant-numeric: tabular-nums;
  }

  nav :global(button:last-child) {
    flex-direction: row-reverse;
  }
</style>
