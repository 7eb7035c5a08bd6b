import { pageAddress } from '../../workspace/browser.ts';
import { sizeOf, type PlaygroundDocument } from '../../workspace/document.ts';
import type { Focus } from '../../workspace/links/focus.ts';
import { formatFragment, type View } from '../../workspace/links/fragment.ts';
import { documentPartFor } from '../../workspace/links/share.ts';
import { getWorkspace } from '../context.ts';
import { currentFocus } from '../inspector/linked-focus.svelte.ts';

/** Compressing more than this would be felt between keystrokes. */
const PROMPT_SIZE = 50_000;
const PAUSE_MS = 400;

interface DocumentLink {
  /** For showing: a large document's link follows it only after a pause. */
  shown(view: View): string | undefined;
  /** For copying: never behind. */
  fresh(view: View): string | undefined;
}

/**
 * A changing document's link, which is absent while there is no document or it is too large for one. `refocus`
 * changes where the link points.
 */
export function documentLink(
  current: () => PlaygroundDocument | undefined,
  refocus = (focus: Focus): Focus => focus,
): DocumentLink {
  const workspace = getWorkspace();
  let settled = $state.raw(current());
  const linked = $derived(settled ?? current());
  const part = $derived(linked && documentPartFor(linked, workspace.example));

  $effect(() => {
    const document = current();
    const isLarge = document !== undefined && sizeOf(document) > PROMPT_SIZE;
    const timer = setTimeout(() => (settled = document), isLarge ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  });

  const shown = (view: View): string | undefined =>
    part && pageAddress() + formatFragment(part, view, refocus(currentFocus(workspace.playground)));
  return {
    shown,
    fresh(view) {
      settled = current();
      return shown(view);
    },
  };
}
