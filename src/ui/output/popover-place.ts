/** In pixels. With less room than this, too few controls would be in sight. */
const LEAST_HEIGHT = 170;
const MARGIN = 24;

/**
 * Keeps a footer's popover off the text that it changes: below the pane where there is room, scrolling if it must,
 * and otherwise over the pane's lower half only.
 */
export function placeBeside(
  footer: { top: number; bottom: number },
  viewportHeight: number,
): { side: 'top' | 'bottom'; maxHeight: string } {
  const below = viewportHeight - footer.bottom - MARGIN;
  return below >= LEAST_HEIGHT
    ? { side: 'bottom', maxHeight: `${below}px` }
    : { side: 'top', maxHeight: `${Math.max(LEAST_HEIGHT, footer.top / 2)}px` };
}
