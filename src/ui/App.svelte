<script lang="ts">
  import { untrack } from 'svelte';
  import type { Playground } from '../workspace/playground.svelte.ts';
  import { setPlayground } from './context.ts';
  import Toasts from './controls/Toasts.svelte';
  import Header from './shell/Header.svelte';
  import SplitLayout from './shell/SplitLayout.svelte';
  import StatusBar from './shell/StatusBar.svelte';
  import { theme } from './theme.svelte.ts';
  import Notices from './workspace/Notices.svelte';

  const { playground }: { playground: Playground } = $props();
  setPlayground(untrack(() => playground));

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.resolved;
  });
</script>

<div class="app">
  <Header />
  <Notices />
  <main data-activity={playground.activity.state}><SplitLayout /></main>
  <StatusBar />
</div>
<Toasts />

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    min-height: 18rem;
    overflow: clip;
  }

  main {
    flex: 1;
    min-height: 0;
    padding: var(--gap) var(--gap) 0;
  }
</style>
