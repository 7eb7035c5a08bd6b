const UNITS = ['KB', 'MB', 'GB'];

/** Such as `412 B`, `1.5 KB` or `128 MB`. */
export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  let size = bytes / 1024;
  let unit = 0;
  for (; size >= 1023.5 && unit < UNITS.length - 1; unit++) size /= 1024;
  return `${Number(size.toFixed(size < 100 ? 1 : 0))} ${UNITS[unit]}`;
}
