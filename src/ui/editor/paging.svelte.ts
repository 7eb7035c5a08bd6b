import type { Extent, TextWindow } from '../../../worker/protocol.ts';

type FetchWindow = (offset: number) => Promise<TextWindow | undefined>;

/** How much of a window's length the previous one starts before it, leaving a little overlap. */
const BACK_STEP = 0.95;

/** Characters shown before a place that the page is turned to. */
const LEAD_IN = 10_000;

export function isPartial(window: TextWindow): boolean {
  return window.text.length < window.totalLength;
}

export function endOf(window: TextWindow): number {
  return window.start + window.text.length;
}

/** Which window of a long text a pane shows. */
export class Paging {
  window = $state.raw<TextWindow>();
  /** Counts the turns to another part, as against new text for the same part. */
  page = $state(0);
  readonly #fetch: FetchWindow;
  #pageLength = 0;
  #turns = 0;

  constructor(fetch: FetchWindow) {
    this.#fetch = fetch;
  }

  /** Takes the first window of a new text. With `keepPlace`, a later page stays up until its new text comes. */
  reset(first: TextWindow | undefined, keepPlace: boolean): void {
    const start = this.window?.start ?? 0;
    this.#pageLength = first?.text.length ?? 0;
    if (keepPlace && first && isPartial(first) && start > 0) {
      void this.#load(start);
    } else {
      this.#turns++;
      this.window = first;
    }
  }

  /** Takes the size of the whole, which a long output learns only after its first window. */
  measure(extent: Extent): void {
    if (this.window) this.window = { ...this.window, ...extent };
  }

  async turnTo(offset: number): Promise<void> {
    await this.#load(offset, 1);
  }

  /** Turns the page only if the offset is outside it. */
  async show(offset: number): Promise<void> {
    const { window } = this;
    if (window && isPartial(window) && (offset < window.start || offset >= endOf(window)))
      await this.turnTo(Math.max(0, offset - LEAD_IN));
  }

  async next(): Promise<void> {
    if (this.window) await this.turnTo(endOf(this.window));
  }

  previous(): Promise<void> {
    return this.#turnToEndAt(this.window?.start ?? 0);
  }

  async last(): Promise<void> {
    const measured = this.window?.totalLength === Infinity ? await this.#fetch(Infinity) : this.window;
    if (measured) await this.#turnToEndAt(measured.totalLength);
  }

  async #load(offset: number, pagesTurned = 0): Promise<void> {
    const turn = ++this.#turns;
    const window = await this.#fetch(offset);
    if (!window || turn !== this.#turns) return;
    this.window = window;
    this.page += pagesTurned;
  }

  /** Windows hold whole lines, so one may stop short; a shorter step then makes sure that no line is skipped. */
  async #turnToEndAt(end: number): Promise<void> {
    const turn = ++this.#turns;
    for (let step = Math.floor(this.#pageLength * BACK_STEP); step > 0; step >>= 1) {
      const window = await this.#fetch(Math.max(0, end - step));
      if (!window || turn !== this.#turns) return;
      if (endOf(window) >= end) {
        this.window = window;
        this.page++;
        return;
      }
    }
  }
}
