<!-- @component Where a layout shows one of the panes that Layout keeps. -->
<script lang="ts">
  const { pane }: { pane: HTMLElement | undefined } = $props();
</script>

<div {@attach (slot) => pane && slot.replaceChildren(pane)}></div>

<style>
  div {
    height: 100%;
  }
</style>
