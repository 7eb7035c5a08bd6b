import fc from 'fast-check';
import { builtInValues, javaScriptValues } from '../../../src/codec/native/testing/values.ts';
import {
  disagreement,
  JAVASCRIPT_LIBRARIES,
  superjsonMisreading,
  type JavaScriptId,
} from '../../../src/codec/testing/javascript-agreement.ts';
import { guarded } from '../cases.ts';
import type { Check } from '../check.ts';

/** Bytes, refusals, verdicts and what comes back, against npm's packages on generated values with sharing and cycles. */
export const javascriptLibraries: Check = {
  name: 'javascript',
  releases: ['legacy'],
  run({ count, seed, record, excuse, wants, summarise }) {
    const sample = (values: fc.Arbitrary<unknown>): unknown[] =>
      fc.sample(
        values.filter((value) => typeof value === 'object' && value !== null && !(value instanceof Date)),
        { numRuns: Math.ceil(count / 2), seed },
      );
    // Most libraries refuse one of the rarer types, so half of the values have none.
    const [usual, rarer] = [sample(builtInValues), sample(javaScriptValues)];
    for (const id of (Object.keys(JAVASCRIPT_LIBRARIES) as JavaScriptId[]).filter(wants)) {
      for (const [index, value] of [...usual, ...rarer].entries()) {
        const isRestorable = id === 'superjson-js' && index < usual.length;
        record(
          `${id} #${index}`,
          guarded(
            () => disagreement(value, id, excuse) ?? (isRestorable ? superjsonMisreading(value) : undefined),
          ),
        );
      }
      summarise(id, `${usual.length + rarer.length} compared`);
    }
  },
};
