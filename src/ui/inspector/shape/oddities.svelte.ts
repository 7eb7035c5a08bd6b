import type { Report } from '../../../../worker/protocol.ts';

/** How many paths stand out. A hidden Shape asks nothing, so this is known only for a report that it has shown. */
class Oddities {
  #found = $state.raw<{ report: Report | undefined; count: number }>();

  note(report: Report | undefined, count: number): void {
    this.#found = { report, count };
  }

  in(report: Report | undefined): number | undefined {
    return report && report === this.#found?.report ? this.#found.count : undefined;
  }
}

export const oddities = new Oddities();
