import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseValidJson } from './json/strict-parser.ts';
import { printChunks, printJson, quoteJson } from './print-json.ts';

const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constantFrom(...'a"\\/<\n\x7fé\u2028\ufeff', '\ud800', '\udc00'),
  ),
});
const texts = fc.oneof(
  anyText,
  anyText.map((text) => text.repeat(60)),
);
const treeOf = (native) => parseValidJson(JSON.stringify(native))!;

describe('the JSON printer', () => {
  it('lays out records of one shape as JSON.stringify does', () => {
    fc.assert(
      fc.property(
        texts,
        texts,
        fc.jsonValue({ maxDepth: 2 }),
        fc.constantFrom(undefined, '\t'),
        (key, text, rest, indent) => {
          const records = Array.from({ length: 6 }, (_, id) => ({ [key]: text, id, rest }));
          const style = { indent, comma: ',', colon: indent ? ': ' : ':' };
          expect(printJson(treeOf(records), style)).toBe(JSON.stringify(records, null, indent));
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });

  it('escapes short and long strings alike', () => {
    const escapes = fc.record({
      asciiOnly: fc.boolean(),
      escapeSlash: fc.boolean(),
      scriptSafe: fc.boolean(),
    });
    fc.assert(
      fc.property(texts, escapes, (text, style) => {
        expect(printJson(treeOf(text), { ...style, comma: ',', colon: ':' })).toBe(quoteJson(text, style));
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it('gives offsets in code units, also while another text is being printed', () => {
    const words = Array.from({ length: 20_000 }, (_, index) => `é😀${'x'.repeat(index % 1000 ? 1 : 300)}`);
    const style = { comma: ', ', colon: ': ', preamble: 'ü' };
    const offsets: number[] = [];
    let text = '';
    for (const chunk of printChunks(treeOf(words), style, {
      open: (_, offset) => offsets.push(offset),
      close() {},
    }))
      text += chunk + printJson(treeOf([1]), style).slice(4);
    expect(JSON.parse(text.slice(1))).toEqual(words);
    expect(offsets.slice(1).filter((offset) => !text.startsWith('"é', offset))).toEqual([]);
  });
});
