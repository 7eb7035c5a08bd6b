/** What takes the focus in a pane, best first. */
const TARGETS = [
  '.monaco-editor [role="textbox"]',
  '.monaco-editor textarea',
  'textarea',
  '[role="tab"][aria-selected="true"]',
  'button:enabled',
];

/** Moves the focus to the next visible pane, or with -1 to the previous one. */
export function focusNeighbourPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('main section.card')].filter(
    (pane) => pane.offsetParent,
  );
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at(current < 0 ? Math.min(step, 0) : (current + step) % panes.length);
  TARGETS.map((selector) => next?.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}
