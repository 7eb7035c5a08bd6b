<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Packaging } from '../../../worker/protocol.ts';
  import Button from '../controls/Button.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Setting from '../controls/Setting.svelte';
  import type { Exporter } from './exporter.ts';
  import { canSaveOver } from './save-over.ts';

  interface Props {
    exporter: Exporter;
    packaging: Packaging;
    onDone(): void;
  }

  let { exporter, packaging = $bindable(), onDone }: Props = $props();

  function finish(way: 'download' | 'saveOver'): void {
    void exporter[way](packaging);
    onDone();
  }
</script>

<div class="form">
  <Setting label="Character set">
    <Segmented
      label="Character set"
      value={packaging.charset}
      options={[
        { value: 'utf-8', label: 'UTF-8' },
        { value: 'utf-16', label: 'UTF-16' },
        { value: 'utf-32', label: 'UTF-32' },
      ]}
      onChange={(charset) => (packaging = { ...packaging, charset })}
    />
  </Setting>
  <Setting label="Compression">
    <Segmented
      label="Compression"
      value={packaging.compression}
      options={[
        { value: 'none', label: 'None' },
        { value: 'gzip', label: 'gzip' },
        { value: 'zlib', label: 'zlib' },
      ]}
      onChange={(compression) => (packaging = { ...packaging, compression })}
    />
  </Setting>
  <code class="muted truncate">{exporter.fileName(packaging)}</code>
  <div class="buttons">
    {#if canSaveOver()}<Button onclick={() => finish('saveOver')}>Save over a file…</Button>{/if}
    <Button variant="primary" icon={Download} onclick={() => finish('download')}>Download</Button>
  </div>
</div>

<style>
  .form {
    display: grid;
    gap: 0.75rem;
    padding-top: 0.25rem;
  }

  .buttons {
    display: flex;
    justify-content: end;
    gap: 0.5rem;
  }
</style>
