import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import type { AnalysisRequest } from './protocol.ts';
import { Session } from './session.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

// The outputs of a 90 MB Python value take half of a tab's memory, so two sets of them end the tab.
test('the old output is gone before another encoding is written', async () => {
  const session = new Session();
  const request: AnalysisRequest = {
    generation: 1,
    preferRecovered: false,
    output: { exact: {}, compat: {} },
    compat: 'django',
    input: {
      content: `[${"{'at': date(2031, 3, 9), 'total': Decimal('9.50')}, ".repeat(5000)}]`,
      options: {},
    },
  };
  session.analyse({ ...request, exact: 'jsonplus' });
  const old = new WeakRef(session.outputs!.exact.trip!.json);
  // A weak reference holds its target until the task that made it ends.
  await new Promise((resolve) => setTimeout(resolve));

  const heldWhile: Record<string, boolean> = {};
  session.onProgress = ({ stage }) => {
    collectGarbage();
    heldWhile[stage] = old.deref() !== undefined;
  };
  session.analyse({ ...request, exact: 'json-tricks' });
  expect(heldWhile).toEqual({ 'Writing json_tricks': false });
});
