<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Dialog from '../controls/Dialog.svelte';
  import IconButton from '../controls/IconButton.svelte';
  import { view } from '../view.svelte.ts';
  import { focusNeighbourPane } from './pane-focus.ts';
  import { shortcutGroups } from './shortcuts.ts';

  const TITLE = 'Keyboard shortcuts';
  const groups = shortcutGroups(navigator.userAgent.includes('Mac'));
  let open = $state(false);

  function handleKeydown(event: KeyboardEvent): void {
    const isWithin = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (isWithin('[role="dialog"], [role="menu"]')) return;
    if (event.key === 'F6') focusNeighbourPane(event.shiftKey ? -1 : 1);
    else if (event.key === '?' && !isWithin('input:not([type="radio"]), textarea, .monaco-editor'))
      open = true;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onkeydown={handleKeydown} />

{#if !view.isNarrow}<IconButton
    icon={Keyboard}
    label={TITLE}
    variant="ghost"
    onclick={() => (open = true)}
  />{/if}

<Dialog bind:open title={TITLE} width="27rem">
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
</Dialog>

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
