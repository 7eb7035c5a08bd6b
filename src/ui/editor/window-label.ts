import type { TextWindow } from '../../../worker/protocol.ts';

function range(first: number, last: number, total: number): string {
  const whole = total === Infinity ? '' : ` of ${total.toLocaleString('en')}`;
  return `${first.toLocaleString('en')}–${last.toLocaleString('en')}${whole}`;
}

/** Which part of the whole a window is: by lines, or by characters when it lies within one line. */
export function windowLabel({ text, start, firstLine, totalLength, totalLines }: TextWindow): string {
  const laterLines = text.match(/\n(?!$)/g)?.length ?? 0;
  if (laterLines === 0) return `Characters ${range(start + 1, start + text.length, totalLength)}`;
  const reachesEnd = start + text.length === totalLength;
  return `Lines ${range(firstLine, reachesEnd ? totalLines : firstLine + laterLines, totalLines)}`;
}
