import { MEGABYTE } from '../../codec/value/limits.ts';
import { grouped, shorten } from '../../codec/value/strings.ts';
import type { Outlet } from '../host.ts';
import { NOTICEABLE_MS } from '../limits.ts';
import { harmless, widthOf } from './terminal.ts';

const FRAME_MS = 100;
const CELLS = 20;

export interface Progress {
  label: string;
  /** Absent when the end is not known, as in a pipe. */
  fraction?: number;
  bytes?: number;
}

function frame({ label, fraction, bytes }: Progress, seconds: number, columns: number): string {
  const filled = Math.round(Math.min(fraction ?? 0, 1) * CELLS);
  const figures = [
    fraction !== undefined &&
      `[${'#'.repeat(filled).padEnd(CELLS, '-')}] ${Math.floor(Math.min(fraction, 1) * 100)}%`,
    bytes !== undefined && `${grouped(Math.round(bytes / MEGABYTE))} MB`,
    `${Math.floor(seconds)} s`,
  ];
  // A line that wraps could not be drawn over.
  let line = `${figures.filter(Boolean).join('  ')}  ${harmless(label)}`;
  for (let length = columns - 1; widthOf(line) >= columns && length > 0; length--)
    line = shorten(line, length);
  return line;
}

/** One line of a terminal, drawn over and over once the work has lasted long enough to wonder about. */
export class ProgressBar {
  readonly #terminal: Outlet;
  #progress: Progress | undefined;
  #timer: NodeJS.Timeout | undefined;
  #drawnWidth = 0;

  constructor(terminal: Outlet) {
    this.#terminal = terminal;
  }

  show(progress: Progress): void {
    this.#progress = progress;
    const started = Date.now();
    this.#timer ??= setInterval(() => this.#draw(Date.now() - started), FRAME_MS).unref();
  }

  /** Frees the line for other text, until the next `show`. */
  hide(): void {
    this.#progress = undefined;
    if (this.#drawnWidth > 0) this.#terminal.write(`\r${' '.repeat(this.#drawnWidth)}\r`);
    this.#drawnWidth = 0;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.hide();
  }

  #draw(elapsed: number): void {
    if (!this.#progress || elapsed < NOTICEABLE_MS) return;
    const line = frame(this.#progress, elapsed / 1000, this.#terminal.columns || 80);
    const width = widthOf(line);
    // Spaces do the erasing, so that no escape code is written under NO_COLOR.
    this.#terminal.write(`\r${line}${' '.repeat(Math.max(0, this.#drawnWidth - width))}`);
    this.#drawnWidth = Math.max(width, this.#drawnWidth);
  }
}
