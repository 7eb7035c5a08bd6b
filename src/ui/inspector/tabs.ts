import type { Pane, Report } from '../../../worker/protocol.ts';
import type { PlaygroundDocument } from '../../workspace/document.ts';
import type { TabName } from '../../workspace/links/focus.ts';
import type { Tone } from '../controls/types.ts';

interface Tab {
  name: TabName;
  count?: number;
  tone?: Tone;
}

/** Compare mode writes nothing, so it has no Matrix and no Code. */
export function tabsFor(
  mode: PlaygroundDocument['mode'],
  report: Report | undefined,
  diffPane: Pane,
  oddities?: number,
): Tab[] {
  const { error = 0, warning = 0, info = 0 } = report?.problemCounts ?? {};
  const tabs: Tab[] = [
    { name: 'Value' },
    { name: 'Shape', count: oddities, tone: 'warning' },
    { name: 'Tags', count: report?.tagCount },
    {
      name: 'Diff',
      count: mode === 'compare' ? report?.comparedCount : report?.outputs?.[diffPane].changeCount,
    },
    { name: 'Matrix' },
    {
      name: 'Problems',
      count: error + warning + info,
      tone: error > 0 ? 'danger' : warning > 0 ? 'warning' : 'neutral',
    },
    { name: 'Code' },
  ];
  return mode === 'compare' ? tabs.filter(({ name }) => name !== 'Matrix' && name !== 'Code') : tabs;
}

/** A warning for a tab that does not show the whole of the current input. */
export function basisLabel(tab: TabName, report: Report | undefined): string | undefined {
  if (!report || tab === 'Problems') return undefined;
  const comparing = tab === 'Diff' && report.other;
  const followsInput = comparing || tab === 'Value' || tab === 'Shape' || tab === 'Tags';
  const partial = followsInput
    ? report.input.state === 'partial' || (comparing && report.other?.state === 'partial')
    : report.basis === 'recovered';
  if (partial) return 'Partial: this is what could be recovered from broken text.';
  return report.basis === 'stale' && !comparing
    ? 'Stale: this is the last value that read without errors.'
    : undefined;
}
