import type { Cursor, Selection } from '../../../worker/protocol.ts';
import type { Highlight } from './source.ts';

/** Where a pane shows the selected value. The root gets no highlight, since that would be everything. */
export function highlightIn(
  pane: Exclude<Cursor['in'], 'inspector'>,
  selection: (Selection & { from: Cursor['in'] }) | undefined,
): Highlight | undefined {
  const span = selection?.[pane];
  if (!span || selection.address.length === 0) return undefined;
  return { span, identity: selection.address.join(), follow: selection.from !== pane };
}
