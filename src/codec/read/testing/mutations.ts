import fc from 'fast-check';

/** `FUZZ_RUNS=100000 npx vitest run fuzz` is the long run; `FUZZ_SEED` picks other cases. */
export const FUZZ = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};

const SPLINTERS = [
  ...'{}[]()<>,:;="\'`\\/#*.-+ \t\n\r“”\u00a0\u200b\u2028\0…$@~019aeExu😀',
  ...[
    '\ud800',
    '\\"',
    '\\u00',
    '//',
    '/*',
    '*/',
    '"""',
    '...',
    '${',
    '\n  ',
    'null',
    'True',
    'NaN',
    '1e999',
    '__proto__',
  ],
];

const mutation = fc.record({
  kind: fc.constantFrom('insert', 'replace', 'delete', 'repeat', 'cut'),
  place: fc.noBias(fc.nat(9999)),
  length: fc.integer({ min: 1, max: 8 }),
  splinter: fc.noBias(fc.constantFrom(...SPLINTERS)),
});

/** The documents with a few random slips each. */
export function mutated(documents: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc
    .tuple(fc.noBias(documents), fc.array(mutation, { minLength: 1, maxLength: 4 }))
    .map(([document, slips]) =>
      slips.reduce((text, { kind, place, length, splinter }) => {
        const at = place % (text.length + 1);
        const [before, after] = [text.slice(0, at), text.slice(at)];
        if (kind === 'insert') return before + splinter + after;
        if (kind === 'replace') return before + splinter + after.slice(1);
        if (kind === 'delete') return before + after.slice(length);
        return kind === 'repeat' ? before + after.slice(0, length) + after : before;
      }, document),
    );
}
