/** Where storage is blocked, even naming `localStorage` throws. */
export function unlessBlocked<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
