import fc from 'fast-check';
import { disagreement } from '../../../src/codec/testing/superjson-agreement.ts';
import { builtInValues } from '../../../src/codec/native/testing/values.ts';
import { guarded } from '../cases.ts';
import type { Check } from '../check.ts';

/** Bytes, refusals and what comes back, against npm's superjson on generated values with sharing and cycles. */
export const superjson: Check = {
  name: 'superjson',
  releases: ['legacy'],
  run({ count, seed, record, wants }) {
    if (!wants('superjson-js')) return;
    const nested = builtInValues.filter(
      (value) => typeof value === 'object' && value !== null && !(value instanceof Date),
    );
    for (const [index, value] of fc.sample(nested, { numRuns: count, seed }).entries())
      record(
        `#${index}`,
        guarded(() => disagreement(value)),
      );
    console.log(`${'superjson-js'.padEnd(24)}${count} compared`);
  },
};
