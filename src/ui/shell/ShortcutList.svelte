<script lang="ts">
  import { shortcutGroups } from './shortcuts.ts';

  const groups = shortcutGroups(navigator.userAgent.includes('Mac'));
</script>

{#each groups as { heading, shortcuts } (heading)}
  <h3 class="muted">{heading}</h3>
  <dl>
    {#each shortcuts as { action, keys } (action)}
      <div>
        <dt>{action}</dt>
        <dd>
          {#each keys as key (key)}<kbd>{key}</kbd>{/each}
        </dd>
      </div>
    {/each}
  </dl>
{/each}

<style>
  h3 {
    margin-block: 0.75rem 0.25rem;
    font-size: var(--text-small);
    font-weight: 600;
  }

  h3:first-child {
    margin-top: 0;
  }

  div,
  dd {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.25rem;
  }

  div {
    padding-block: 0.25rem;
    border-top: 1px solid var(--border);
  }

  kbd {
    min-width: 1.5rem;
    padding: 0 0.375rem;
    border: 1px solid var(--border-strong);
    border-bottom-width: 2px;
    border-radius: 0.3125rem;
    background: var(--surface);
    font: 500 var(--text-small) / 1.25rem var(--font-ui);
    text-align: center;
    white-space: nowrap;
  }
</style>
