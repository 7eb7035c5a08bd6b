<script lang="ts">
  import { MARKS, type CellVerdict } from './marks.ts';

  const { verdict }: { verdict: CellVerdict } = $props();
  const { icon: Icon, tone, word } = $derived(MARKS[verdict]);
</script>

<span class="mark" data-tone={tone} role="img" aria-label={word}>
  <Icon aria-hidden="true" strokeWidth={2.75} />
</span>

<style>
  .mark {
    display: inline-grid;
    place-items: center;
    width: 1.25rem;
    height: 1.25rem;
    border-radius: 0.3125rem;
    background: var(--tone-soft);
    color: var(--tone-text);
    font-size: 0.6875rem;
    vertical-align: middle;
  }
</style>
