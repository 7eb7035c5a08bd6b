<script lang="ts">
  import type { Remedy } from '../../../codec/advice/remedy.ts';
  import { getPlayground } from '../../context.ts';
  import Badge from '../../controls/Badge.svelte';
  import Button from '../../controls/Button.svelte';
  import CopyButton from '../../controls/CopyButton.svelte';
  import Dialog from '../../controls/Dialog.svelte';
  import { TONE_ICONS } from '../../controls/tone-icons.ts';
  import Verbatim from '../../controls/Verbatim.svelte';
  import { verdictLook } from '../../output/verdict.ts';
  import Listing from '../code/Listing.svelte';
  import { remedyName, showInPane } from './remedies.ts';

  let { open = $bindable(), remedy }: { open: boolean; remedy: Remedy } = $props();
  const playground = getPlayground();
  const { tone, words, meaning } = $derived(verdictLook(remedy));

  function show(): void {
    open = false;
    showInPane(playground, remedy);
  }
</script>

<Dialog bind:open title={remedyName(playground, remedy)} width="62rem">
  <div class="bar">
    <Badge {tone} icon={TONE_ICONS[tone]} title={meaning}>{words}</Badge>
    <span class="muted">
      {remedy.hook ? 'Written for the types in this value. ' : ''}Your data is <code>value</code>.
    </span>
    <span class="actions">
      {#if !remedy.hook}<Button small onclick={show}>Show in its pane</Button>{/if}
      <CopyButton label="Copy code" variant="primary" text={() => remedy.code} />
    </span>
  </div>
  {#each [remedy.danger ?? [], remedy.cautions].flat() as caution (caution)}<p
      class="caution"
      data-tone="warning"
    >
      <Verbatim text={caution} />
    </p>{/each}
  <div class="listings">
    <div class="code">
      <h3>Code</h3>
      <Listing language={remedy.language} text={remedy.code.trimEnd()} />
    </div>
    {#if remedy.text}
      <div class="text">
        <h3>What it writes, indented</h3>
        <Listing language="javascript" label="What it writes" text={remedy.text} />
      </div>
    {/if}
  </div>
</Dialog>

<style>
  .bar,
  .actions,
  .listings {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }

  .bar {
    align-items: center;
  }

  .actions {
    margin-left: auto;
  }

  .caution {
    margin-top: 0.5rem;
    padding: 0.25rem 0.625rem;
    border-radius: var(--radius);
    background: var(--tone-soft);
    overflow-wrap: anywhere;
  }

  .listings {
    margin-top: 0.625rem;
  }

  .listings > div {
    display: flex;
    flex-direction: column;
    min-width: 0;
    max-height: 30rem;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  .code {
    flex: 2 1 36rem;
  }

  .text {
    flex: 1 1 18rem;
  }

  h3 {
    padding: 0.25rem 1rem;
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
  }
</style>
