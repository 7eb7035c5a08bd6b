import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodingById } from '../encodings/registry.ts';
import { read } from '../index.ts';
import { printJson } from '../syntax/print-json.ts';
import { ENCODING_IDS } from '../value/ids.ts';
import { judge, judgeUntouched } from './certainty.ts';

const NUMBERS = ['-0', '-0.0', '1.10', '1E3', '1e400', '1e-400', '4.9e-324', '0.30000000000000004'];
const LONG_NUMBERS = ['0.12345678901234567890123', '9007199254740993', '9'.repeat(4301)];
const STRINGS = ['""', '"é\\ud800"', '"2031-03-09"', '"set"'];
const KEYS = ['"a"', '"b"', '"c"', '""', '"__class__"', '"__value__"'];

const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...NUMBERS, ...LONG_NUMBERS, ...STRINGS, 'null', 'true'),
    fc.array(tie('text'), { maxLength: 3 }).map((items) => `[${items.join()}]`),
    fc
      .array(fc.tuple(fc.constantFrom(...KEYS), tie('text')), { maxLength: 3 })
      .map((members) => `{${members.map((member) => member.join(':')).join()}}`),
  ),
}));

const seen = ({ json, verdict, notes, doubt }) => [
  printJson(json, { comma: ',', colon: ':' }),
  verdict,
  notes,
  doubt,
];

test.each(ENCODING_IDS.filter((id) => encodingById(id).leavesAlone))(
  'what %s is said to leave alone is what the whole trip finds',
  (id) => {
    const encoding = encodingById(id);
    let spared = 0;
    const releases = fc.constantFrom('legacy', 'current');
    fc.assert(
      // A comment keeps the strict parser from leaving an inventory.
      fc.property(text, releases, fc.constantFrom('', '/**/'), (json, chosen, comment) => {
        const { value } = read(comment + json, { syntax: 'json5', encoding: 'none' });
        const untouched = judgeUntouched(value, encoding, { releases: chosen });
        if (!untouched) return;
        spared++;
        expect(seen(untouched)).toEqual(seen(judge(value, encoding, { releases: chosen })));
      }),
      { seed: 1, numRuns: 400 },
    );
    expect(spared).toBeGreaterThan(100);
  },
);
