import { inspect } from 'node:util';
import { runInThisContext } from 'node:vm';
import { uneval } from 'devalue';
import fc from 'fast-check';
import { builtInValues, commonValues, javaScriptValues } from '../../../src/codec/native/testing/values.ts';
import { predictions } from '../../../src/codec/testing/javascript-prediction.ts';
import type { Check } from '../check.ts';

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null };

/** devalue's own printer, whose source has sharing and cycles. It refuses some types. */
function sourceOf(value: unknown): string | undefined {
  try {
    return uneval(value);
  } catch {
    return undefined;
  }
}

interface Subject {
  values: fc.Arbitrary<unknown>;
  print(value: unknown, index: number): string | undefined;
}

/** A console does not show that two places hold one object, so only source is given values that share. */
const SUBJECTS: Record<string, Subject> = {
  source: { values: fc.oneof(builtInValues, javaScriptValues), print: sourceOf },
  inspect: {
    values: commonValues,
    print: (value, index) => inspect(value, { ...WHOLE, breakLength: [20, 80, Infinity][index % 3] }),
  },
  'console.log': { values: commonValues, print: (value) => inspect([value]) },
};

/** Generated values, as Node prints them and as source, against what npm's packages write for them. */
export const javascriptSyntax: Check = {
  name: 'javascript-syntax',
  releases: ['legacy'],
  run({ count, seed, record, wants, excuse, summarise }) {
    for (const [subject, { values, print }] of Object.entries(SUBJECTS).filter(([name]) => wants(name))) {
      const tally = { right: 0, declined: 0, wrong: 0, unprintable: 0 };
      for (const [index, value] of fc.sample(values, { numRuns: count, seed }).entries()) {
        const text = print(value, index);
        if (text === undefined) tally.unprintable++;
        // Source is judged by the value that Node makes of it.
        const meant =
          subject === 'source'
            ? text && runInThisContext(`(${text})`)
            : subject === 'inspect'
              ? value
              : [value];
        for (const { id, result, detail } of text === undefined
          ? []
          : predictions(text, meant, 'javascript')) {
          tally[result]++;
          record(`${subject} #${index} in ${id}`, result === 'wrong' ? `${text}\n${detail}` : undefined);
        }
      }
      excuse('left out: JavaScript values that devalue cannot print as source', tally.unprintable);
      const counts = Object.entries(tally).map(([result, number]) => `${number} ${result}`);
      summarise(subject, counts.join(', '));
    }
  },
};
