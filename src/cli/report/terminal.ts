import { unicodeEscape } from '../../codec/value/strings.ts';
import type { Host, Outlet } from '../host.ts';

/** What a terminal acts on or does not show: controls, line separators, and marks that reorder or hide text. */
// eslint-disable-next-line no-control-regex -- these are what must not get through
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;
const COMBINING = /\p{Mn}|\u200d/u;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

/** Spells each unsafe character as JSON's escape, so that a line of JSON stays valid. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, unicodeEscape);
}

/** The cells that harmless text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += COMBINING.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

export const isTerminal = (outlet: Outlet, { env }: Host): boolean =>
  Boolean(outlet.isTTY) && env.TERM !== 'dumb';

export function paintFor(outlet: Outlet, host: Host): Paint {
  if (host.env.NO_COLOR || !isTerminal(outlet, host)) return (_, text) => text;
  return (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
}

export function jsonText(data: unknown): string {
  return `${JSON.stringify(data, null, 2).split('\n').map(harmless).join('\n')}\n`;
}
