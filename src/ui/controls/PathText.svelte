<!-- @component A path on one line. One that does not fit loses its start, since paths differ at their ends. -->
<script lang="ts">
  import Verbatim from './Verbatim.svelte';

  const { path }: { path: string } = $props();
</script>

<code class="truncate" title={path}><bdi dir="ltr"><Verbatim text={path} /></bdi></code>

<style>
  code {
    display: block;
    direction: rtl;
    text-align: left;
  }
</style>
