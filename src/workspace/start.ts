import type { Report } from '../../worker/protocol.ts';
import { INITIAL_OUTPUT, type PlaygroundDocument } from './document.ts';

/** How the page arranges itself for a text that has just come, wherever the user has made no choice. */
export interface Start {
  tab: 'Problems' | 'Tags' | 'Diff' | 'Value';
  foldsExact: boolean;
}

export const USUAL_START: Start = { tab: 'Diff', foldsExact: false };

function tellingTab(report: Report, { adapts }: PlaygroundDocument): Start['tab'] {
  const { input, other, outputs, problemCounts, tagCount } = report;
  if ([input.state, other?.state].some((state) => state === 'partial' || state === 'failed'))
    return 'Problems';
  if (!adapts || !outputs || outputs.compat.changeCount > 0) return 'Diff';
  if (problemCounts.error + problemCounts.warning > 0) return 'Problems';
  return tagCount > 0 ? 'Tags' : 'Value';
}

export function startFor(report: Report, document: PlaygroundDocument): Start {
  return { tab: tellingTab(report, document), foldsExact: report.needsNoTags };
}

export function hasChosenForExact({ exact, output }: PlaygroundDocument): boolean {
  return exact !== undefined || JSON.stringify(output.exact) !== JSON.stringify(INITIAL_OUTPUT);
}
