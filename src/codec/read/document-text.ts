import type { Layer } from '../unwrap/layer.ts';
import { Findings } from '../value/problems.ts';

export type DocumentText = Layer & { isKeptString?: true };

/** Takes a step inwards. Past a limit, the outer layer stays and says why it is not read. */
export function inwards(outer: Layer, step: () => Layer): Layer {
  const passed = new Findings();
  return (
    passed.withinLimits(step) ?? {
      ...outer,
      findings: [...passed.all, ...outer.findings],
      isUnreadable: true,
    }
  );
}
