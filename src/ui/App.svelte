<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { PANES } from '../../worker/panes.ts';
  import type { Playground } from '../workspace/playground.svelte.ts';
  import type { Workspace } from '../workspace/workspace.svelte.ts';
  import { setPlayground, setWorkspace } from './context.ts';
  import { popups } from './controls/opener.svelte.ts';
  import Toasts from './controls/Toasts.svelte';
  import { typesDialog } from './custom-types/types-dialog.svelte.ts';
  import { followLinkedFocus } from './inspector/linked-focus.svelte.ts';
  import Header from './shell/Header.svelte';
  import { monacoLoader } from './monaco/loader.svelte.ts';
  import ActivityNotice from './shell/ActivityNotice.svelte';
  import Layout from './shell/Layout.svelte';
  import { popupContents } from './popup-contents.ts';
  import { view } from './view.svelte.ts';
  import StatusBar from './shell/StatusBar.svelte';
  import { theme } from './theme.svelte.ts';
  import Notices from './workspace/Notices.svelte';

  /** Time for the editors to take in their texts, which is where a page is likeliest to freeze. */
  const SETTLING_MS = 500;
  /** How long the rest of the page waits for a first output that is slow to come. */
  const FIRST_OUTPUT_PATIENCE_MS = 5000;

  const { playground, workspace }: { playground: Playground; workspace: Workspace } = $props();
  setPlayground(untrack(() => playground));
  setWorkspace(untrack(() => workspace));
  followLinkedFocus(untrack(() => workspace));

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.resolved;
    document.documentElement.toggleAttribute('data-embed', workspace.view.embed);
    document.documentElement.dataset.size = workspace.view.presentation ? 'presentation' : 'normal';
  });

  onMount(() => {
    playground.layoutSight = () => ({
      hidden: PANES.filter((pane) => view.isNarrow && view.front !== undefined && view.front !== pane),
      foldsExact: !view.hasOpenedExact,
    });
  });

  let isStarting = true;

  function loadTheRest(): void {
    if (!isStarting) return;
    isStarting = false;
    void popups.load();
    void popupContents.load();
    void monacoLoader.load();
  }

  // Monaco is four times all that the first output needs, and would share the connection with that.
  $effect(() => {
    const { activity } = playground;
    const hasWorker = activity.state !== 'working' || activity.progress !== undefined;
    // A task queued from a frame runs after that frame is painted.
    if (hasWorker) requestAnimationFrame(() => setTimeout(loadTheRest));
  });
  setTimeout(loadTheRest, FIRST_OUTPUT_PATIENCE_MS);

  $effect(() => {
    const hasEditor = monacoLoader.loaded !== undefined || monacoLoader.failed;
    if (!hasEditor || playground.activity.state !== 'idle') return;
    const timer = setTimeout(() => workspace.drafts?.finishOpening(), SETTLING_MS);
    return () => clearTimeout(timer);
  });

  /** A file that misses the panes would otherwise make the browser leave the page for it. */
  function refuseFiles(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  }
</script>

<svelte:window ondragover={refuseFiles} ondrop={refuseFiles} />

<div class="app">
  <Header />
  <Notices />
  <main data-activity={playground.activity.state} data-layout={view.isNarrow ? 'tabs' : 'split'}>
    <Layout />
    <ActivityNotice />
  </main>
  <StatusBar />
</div>
{#if typesDialog.isOpen}
  <typesDialog.component bind:open={typesDialog.isOpen} subject={typesDialog.subject} />
{/if}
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
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--gap) var(--gap) 0;
  }
</style>
