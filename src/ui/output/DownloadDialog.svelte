<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { popupContents } from '../popup-contents.ts';
  import { PLAIN_UTF8, type Exporter } from './exporter.ts';

  let { open = $bindable(), exporter }: { open: boolean; exporter: Exporter } = $props();
  const DownloadForm = $derived(popupContents.content?.DownloadForm);
  let packaging = $state.raw(PLAIN_UTF8);
</script>

<Dialog bind:open title="Download as" width="26rem" needs={popupContents}>
  <DownloadForm {exporter} bind:packaging onDone={() => (open = false)} />
</Dialog>
