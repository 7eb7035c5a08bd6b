<!-- @component Why a query cannot run, with the place marked in its text. -->
<script lang="ts">
  import type { QueryFault } from '../../../../worker/inspector/protocol.ts';

  const { query, fault }: { query: string; fault: QueryFault } = $props();
  const at = $derived(fault.offset);
</script>

<div class="fault" role="alert">
  {#if at !== undefined}
    <code>{query.slice(0, at)}<mark>{query.slice(at, at + 1)}</mark>{query.slice(at + 1)}</code>
  {/if}
  <p>
    {#if at !== undefined}<strong>Column {at + 1}.</strong>{/if}
    {fault.message}
  </p>
</div>

<style>
  .fault {
    display: grid;
    gap: 0.375rem;
    padding: 0.75rem 1rem;
    overflow-wrap: anywhere;
  }

  code {
    white-space: pre-wrap;
  }

  strong,
  mark {
    color: var(--danger-text);
  }

  mark {
    background: var(--danger-soft);
    text-decoration: underline wavy;
  }
</style>
