/** About how long other calls wait for work that is done in slices. */
const SLICE_MS = 15;

/** Repeats `step` until it gives false, letting other calls through. False if the work stopped being wanted. */
export async function inSlices(step: () => boolean, isWanted: () => boolean): Promise<boolean> {
  for (let pause = performance.now() + SLICE_MS; step();) {
    if (performance.now() < pause) continue;
    await new Promise((resume) => setTimeout(resume));
    if (!isWanted()) return false;
    pause = performance.now() + SLICE_MS;
  }
  return true;
}
