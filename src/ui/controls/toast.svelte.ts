import type { Tone } from './types.ts';

interface ToastOptions {
  tone?: Tone;
  action?: { label: string; run(): void };
  /** The toast goes as soon as this is false. */
  applies?(): boolean;
}

interface Toast extends ToastOptions {
  message: string;
}

const BRIEF_MS = 4000;
/** For a toast that has to be read or acted on. */
const LONG_MS = 12_000;
const MOST_SHOWN = 3;

let shown = $state.raw<Toast[]>([]);

export function shownToasts(): Toast[] {
  return shown.filter((each) => each.applies?.() ?? true);
}

export function dismissToast(dismissed: Toast): void {
  shown = shown.filter((other) => other !== dismissed);
}

/** Shows a passing message, which screen readers announce too. */
export function toast(message: string, options: ToastOptions = {}): void {
  const added = { message, ...options };
  shown = [...shown.filter((other) => other.message !== message), added].slice(-MOST_SHOWN);
  const lingers = options.action || options.tone === 'danger' || options.tone === 'warning';
  setTimeout(() => dismissToast(added), lingers ? LONG_MS : BRIEF_MS);
}
