import type { Early, Report } from '../../worker/protocol.ts';
import type { PlaygroundDocument } from './document.ts';
import { hasChosenForExact, startFor, USUAL_START } from './start.ts';

/** Follows a new text until it reads without errors. Typing then moves nothing, except to unfold Exact. */
export class Starter {
  start = $state.raw(USUAL_START);
  #isStarting = true;

  begin(): void {
    this.#isStarting = true;
  }

  /** Whether Exact may be folded away once this document is read. */
  mayFold(document: PlaygroundDocument, isNewText = this.#isStarting): boolean {
    return (isNewText || this.start.foldsExact) && !hasChosenForExact(document);
  }

  foresee({ reading }: Early): void {
    if (reading) this.start = { ...this.start, foldsExact: reading.needsNoTags };
  }

  /** `isFinal` says that no further report will come unasked. */
  follow(report: Report, document: PlaygroundDocument, isFinal: boolean): void {
    if (this.#isStarting) this.start = startFor(report, document);
    else if (!report.needsNoTags) this.start = { ...this.start, foldsExact: false };
    const isGood = report.input.state === 'good' && (report.other?.state ?? 'good') === 'good';
    if (isFinal && isGood) this.#isStarting = false;
  }
}
