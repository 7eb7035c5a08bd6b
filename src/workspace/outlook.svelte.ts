import { PANES } from '../../worker/panes.ts';
import type { Early, Pane, Report, Side } from '../../worker/protocol.ts';
import type { PlaygroundDocument } from './document.ts';
import { whyReplaced } from './early.ts';

/** A verdict that comes sooner than this after a keystroke follows the last one with no "Checking" between. */
const FLICKER_MS = 150;

/** What the panes show between a change to the document and its report. */
export class Outlook {
  /** Whether the last report's verdicts must not be shown, since they are of an earlier document. */
  isChecking = $state(false);
  /** `generation` is that of the document that it is about, which may not be open yet. */
  early = $state.raw<Early & { generation: number }>();
  /** The side whose file is still being fetched from disk, so that the document does not hold it. */
  coming = $state<Side>();
  /** Why a pane's early text was wrong, until the next change. */
  replaced = $state.raw<Partial<Record<Pane, string>>>({});
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Work starts on a document. The start of its input stays, if that is known already. */
  begin(generation: number, isQuick: boolean): void {
    const { early } = this;
    this.early = early?.generation === generation ? { ...early, outputs: {} } : undefined;
    this.coming = undefined;
    if (Object.keys(this.replaced).length > 0) this.replaced = {};
    if (isQuick) this.#timer ??= setTimeout(() => (this.isChecking = true), FLICKER_MS);
    else this.isChecking = true;
  }

  /** Takes what the worker knows after reading all of the input, in place of what was guessed. */
  improve(known: Early, generation: number, document: PlaygroundDocument): void {
    const guess = this.early;
    const { reading, inputs, outputs } = known;
    if (!guess || !reading) {
      this.early = { ...known, generation };
      return;
    }
    const outcome = { reading, inputStart: inputs.input?.text, output: outputs.compat };
    const compat = whyReplaced(guess, 'compat', outcome, document);
    if (compat) this.replaced = { compat };
    // The guess's reading stays, since it is what Exact's guess rests on.
    this.early = { ...guess, inputs, outputs: { ...guess.outputs, ...outputs } };
  }

  /** The work has ended. Without a report, the early texts are all there is to show. */
  end(document: PlaygroundDocument, report?: Report): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.isChecking = false;
    const { early } = this;
    if (!report || !early) return;
    const reasons = PANES.flatMap((pane) => {
      const outcome = {
        reading: report.input,
        inputStart: report.input.window?.text,
        output: report.outputs?.[pane],
      };
      const reason = whyReplaced(early, pane, outcome, document);
      return reason ? [[pane, reason]] : [];
    });
    this.replaced = { ...this.replaced, ...Object.fromEntries(reasons) };
    this.early = undefined;
  }
}
