import { untrack } from 'svelte';
import type { Focus } from '../../workspace/links/focus.ts';
import type { Playground } from '../../workspace/playground.svelte.ts';
import { startFor } from '../../workspace/start.ts';
import { excerpt } from '../../workspace/stored/stored-document.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import { view } from '../view.svelte.ts';
import { choices } from './choices.svelte.ts';

/** What a link must say for its reader to see what is shown here. Whatever they would see anyway is left out. */
export function currentFocus({ report, document, start, selection }: Playground): Focus {
  const theirs = report ? startFor(report, document) : start;
  const tab = choices.tab ?? start.tab;
  const query = tab === 'Value' ? choices.search.text.trim() : '';
  const inFront = view.isNarrow ? (view.front ?? start.pane) : undefined;
  const otherFront = inFront !== theirs.pane && (inFront === 'exact' || inFront === 'compat');
  return {
    tab: choices.tab ?? (tab === theirs.tab ? undefined : tab),
    pane: tab === 'Diff' && choices.diffPane === 'exact' ? 'exact' : otherFront ? inFront : undefined,
    path: selection?.address.length ? selection.path : undefined,
    query: query || undefined,
    search: query && choices.search.by !== 'anything' ? choices.search.by : undefined,
  };
}

function show({ tab, pane, query = '', search = 'anything' }: Focus): void {
  choices.search = { text: query, by: search };
  choices.diffPane = pane ?? 'compat';
  choices.tab = tab ?? (query ? 'Value' : undefined);
  view.front = choices.tab && (!pane || tab === 'Diff') ? 'inspector' : pane;
}

/** Goes where each link points. Call it while the page is being set up. */
export function followLinkedFocus(workspace: Workspace): void {
  const { playground, notices } = workspace;

  $effect.pre(() => {
    const { focus } = workspace;
    if (focus) untrack(() => show(focus));
  });

  let followed: Focus | undefined;

  // A path can be found only in a value, so this waits for the first report that has one.
  $effect(() => {
    const { focus } = workspace;
    const isRead = playground.activity.state === 'idle' && playground.reported === playground.document;
    if (!focus?.path || focus === followed || !isRead) return;
    followed = focus;
    void select(focus.path);
  });

  async function select(path: string): Promise<void> {
    const found = await playground.codec.query((api) => api.addressOfPath(path));
    if (workspace.focus?.path !== path) return;
    if (found?.address) await playground.select({ in: 'inspector', address: found.address });
    else if (found) notices.set('path', `This link points to “${excerpt(path)}”, which is not in the value.`);
    // The worker was replaced, and its next report brings another try.
    else followed = undefined;
  }
}
