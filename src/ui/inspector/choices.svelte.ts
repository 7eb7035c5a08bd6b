import type { Search } from '../../../worker/inspector/protocol.ts';
import type { Pane } from '../../../worker/protocol.ts';
import type { TabName } from '../../workspace/links/focus.ts';
import { view } from '../view.svelte.ts';

interface InspectorChoices {
  /** Until there is one, the inspector shows the tab that suits the input. */
  tab?: TabName;
  diffPane: Pane;
  diffAsText: boolean;
  search: Search;
  code: 'python' | 'javascript' | Pane;
}

/** The user's choices in the inspector. They outlive its tabs, which exist only while shown. */
export const choices: InspectorChoices = $state({
  diffPane: 'compat',
  diffAsText: false,
  search: { text: '', by: 'anything' },
  code: 'exact',
});

/** Also brings the inspector to the front, where the regions are tabs. */
export function showTab(tab: TabName): void {
  choices.tab = tab;
  view.front = 'inspector';
}

export function showChanges(pane: Pane): void {
  choices.diffPane = pane;
  showTab('Diff');
}
