import type { Pane, Report } from '../../worker/protocol.ts';
import { INITIAL_OUTPUT, type PlaygroundDocument } from './document.ts';
import type { TabName } from './links/focus.ts';

/** How the page arranges itself for a text that has just come, wherever the user has made no choice. */
export interface Start {
  tab: TabName;
  /** The output beside the input, where there is room for only one. */
  pane: Pane;
  foldsExact: boolean;
}

export const USUAL_START: Start = { tab: 'Diff', pane: 'compat', foldsExact: false };

function tellingTab(report: Report, { adapts }: PlaygroundDocument): TabName {
  const { input, other, outputs, problemCounts, tagCount } = report;
  if ([input.state, other?.state].some((state) => state === 'partial' || state === 'failed'))
    return 'Problems';
  if (!adapts || !outputs || outputs.compat.changeCount > 0) return 'Diff';
  if (problemCounts.error + problemCounts.warning > 0) return 'Problems';
  if (tagCount > 0) return 'Tags';
  return report.isWorthSumming ? 'Shape' : 'Value';
}

/** A pane chosen alone is what the document is about. Otherwise it is Compat, unless only Exact has a loss to show. */
function tellingPane({ outputs }: Report, { exact, compat }: PlaygroundDocument): Pane {
  if (!exact !== !compat) return exact ? 'exact' : 'compat';
  return outputs?.compat.verdict === 'lossless' && outputs.exact.verdict !== 'lossless' ? 'exact' : 'compat';
}

export function startFor(report: Report, document: PlaygroundDocument): Start {
  return {
    tab: tellingTab(report, document),
    pane: tellingPane(report, document),
    foldsExact: report.needsNoTags,
  };
}

export function hasChosenForExact({ exact, output }: PlaygroundDocument): boolean {
  return exact !== undefined || JSON.stringify(output.exact) !== JSON.stringify(INITIAL_OUTPUT);
}
