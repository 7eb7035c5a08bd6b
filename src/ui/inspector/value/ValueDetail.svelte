<script lang="ts">
  import type { Detail } from '../../../../worker/inspector/protocol.ts';
  import Verbatim from '../../controls/Verbatim.svelte';
  import type { Address } from '../../../codec/value/paths.ts';
  import RowList from '../lists/RowList.svelte';
  import Caption from './Caption.svelte';
  import GridView from './GridView.svelte';

  const { address, detail }: { address: Address; detail: Detail } = $props();
</script>

{#if detail.kind === 'grid'}
  <GridView {address} grid={detail} />
{:else if detail.kind === 'bytes'}
  <Caption>{detail.length.toLocaleString('en')} {detail.length === 1 ? 'byte' : 'bytes'}</Caption>
  <RowList
    label="Bytes"
    columns="3.25rem minmax(0, 3fr) minmax(0, 1.1fr)"
    headings={['Offset', 'Hex', 'ASCII']}
    fetch={(from, count) => {
      const at = address;
      return (api) => api.hexRows(at, from, count);
    }}
  >
    {#snippet row({ offset, hex, text })}
      <span role="gridcell" class="mono bytes muted">{offset}</span>
      <span role="gridcell" class="mono bytes hex">{hex}</span>
      <span role="gridcell" class="mono bytes ascii">{text}</span>
    {/snippet}
  </RowList>
{:else if detail.kind === 'outline'}
  <Caption>{detail.caption}</Caption>
  <svg viewBox="0 0 100 100" role="img" aria-label="Outline of the geometry">
    <path class="areas" d={detail.areas} />
    <path d={detail.lines} />
    <path class="points" d={detail.points} />
  </svg>
{:else}
  <Caption>
    {detail.length.toLocaleString('en')} UTF-16 units{detail.text.length < detail.length
      ? ', of which the first are shown'
      : ''}
  </Caption>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre tabindex="0"><Verbatim text={detail.text} /></pre>
{/if}

<style>
  .bytes {
    font-size: var(--text-small);
  }

  .ascii {
    color: var(--code-string);
    white-space: break-spaces;
    line-break: anywhere;
  }

  /* Where 16 bytes do not fit a line, both columns break after the eighth. */
  @container detail (width < 37rem) {
    .hex {
      width: 24ch;
    }

    .ascii {
      width: 8.5ch;
    }
  }

  svg {
    flex: 1;
    min-height: 0;
    margin: 0.5rem;
  }

  path {
    fill: none;
    stroke: var(--accent-text);
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }

  .areas {
    fill: var(--accent-soft);
    fill-rule: evenodd;
  }

  .points {
    stroke-width: 7;
  }

  pre {
    margin: 0;
    padding: 0.5rem 1rem;
    overflow: auto;
    outline-offset: -2px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
