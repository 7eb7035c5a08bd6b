const PAGE_ROWS = 10;

/** The row that a key moves to, or nothing when the key does not move. */
export function rowAfterKey(key: string, active: number | undefined, total: number): number | undefined {
  const from = active ?? -1;
  const targets = new Map([
    ['ArrowDown', from + 1],
    ['ArrowUp', from - 1],
    ['PageDown', from + PAGE_ROWS],
    ['PageUp', from - PAGE_ROWS],
    ['Home', 0],
    ['End', total - 1],
  ]);
  const target = targets.get(key);
  return target === undefined || total === 0 ? undefined : Math.max(0, Math.min(target, total - 1));
}

const BLOCK_ROWS = 50;
const WINDOW_ROWS = 200;

/** The rows to fetch around the first visible one. It moves in blocks, so that scrolling seldom asks. */
export function windowAround(firstVisible: number): { from: number; count: number } {
  return { from: Math.max(0, Math.floor(firstVisible / BLOCK_ROWS) - 1) * BLOCK_ROWS, count: WINDOW_ROWS };
}

export function sameAddress(left: number[] | undefined, right: number[] | undefined): boolean {
  return left !== undefined && left.join() === right?.join();
}
