/** A tab in the background paints nothing. */
const PAINT_PATIENCE_MS = 100;

/** Settles in a task of its own, once the next frame has been painted. */
export function nextPaint(): Promise<void> {
  return new Promise((resume) => {
    requestAnimationFrame(() => setTimeout(resume));
    setTimeout(resume, PAINT_PATIENCE_MS);
  });
}

/** Puts work off until that many frames have been painted. Gives the function that calls it off. */
export function afterPaints(count: number, work: () => void): () => void {
  let wanted = true;
  const run = async (): Promise<void> => {
    for (let painted = 0; painted < count; painted++) await nextPaint();
    if (wanted) work();
  };
  void run();
  return () => (wanted = false);
}
