// The stream against the whole-document path, on documents that are cut wherever they can be.

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, roundtrip } from '../index.ts';
import { ENCODING_IDS } from '../value/ids.ts';
import { bytesOf, converted, tiny, wholeText } from './testing/conversions.ts';
import { ANY_SPACE, asRecords, jsonText, LINE_SPACE, lookAlikeKey, PAYLOADS } from './testing/documents.ts';

/** `STREAM_RUNS=20` runs twenty times as many cases, from another seed. */
const SCALE = Number(process.env.STREAM_RUNS ?? 1);
const runs = (count) => ({ seed: 16 * SCALE, numRuns: count * SCALE });
const SLOW = { timeout: 60_000 * SCALE };

const layout = fc.record(
  {
    indent: fc.constantFrom('compact', 0, 2, 9, '\t'),
    asciiOnly: fc.boolean(),
    escapeSlash: fc.boolean(),
  },
  { requiredKeys: [] },
);
const changing = fc.record(
  {
    sortKeys: fc.boolean(),
    allowNan: fc.boolean(),
    coerceKeys: fc.boolean(),
    floatPrecision: fc.constant(1),
    releases: fc.constantFrom('current', 'legacy'),
  },
  { requiredKeys: [] },
);
const plumbing = fc.record({
  from: fc.constantFrom('file', 'file', 'pipe'),
  into: fc.constantFrom('file', 'pipe'),
  chunk: fc.integer({ min: 1, max: 50 }),
  sizes: fc
    .tuple(fc.integer({ min: 1, max: 90 }), fc.constantFrom(30, 60, 1000))
    .map((sizes) => tiny(...sizes)),
});
const toPlain = fc.record({
  reading: fc.constant({}),
  to: fc.constant('plain'),
  writing: layout,
  lines: fc.boolean(),
});
const toAny = fc.record({
  reading: fc.record({
    numbers: fc.constantFrom(undefined, undefined, 'decimal'),
    classes: fc.constant({ '*': 'dataclass' }),
  }),
  to: fc.constantFrom(...ENCODING_IDS),
  writing: fc
    .tuple(layout, fc.oneof(fc.constant({}), changing))
    .map(([one, other]) => ({ ...one, ...other })),
  lines: fc.constantFrom(false, false, true),
  findsLosses: fc.boolean(),
});

const nonFinite = fc.constantFrom('NaN', 'Infinity', '-Infinity');
const recordsOf = (record) => asRecords(fc.array(record, { minLength: 2, maxLength: 8 }));
const plainRecord = jsonText(LINE_SPACE).value;
const payloadOf = (encoding) => fc.constantFrom(...PAYLOADS.get(encoding));
const anyEncoding = fc.constantFrom(...PAYLOADS.keys());

/** From file to file there is always a way. With a pipe at either end it may give up, but never in silence. */
async function agree(documents, conversions, count) {
  let streamed = 0;
  await fc.assert(
    fc.asyncProperty(documents, conversions, plumbing, async (input, conversion, pipes) => {
      const { outcome, text, error } = await converted(input, conversion, pipes);
      if (error && (pipes.from === 'pipe' || pipes.into === 'pipe')) return void expect(text).toBeUndefined();
      expect(text).toBe(wholeText(input, conversion));
      if (outcome.kind === 'streamed' && outcome.isComplete) streamed++;
    }),
    runs(count),
  );
  return streamed / (count * SCALE);
}

test('every chunk size and every block size gives the same bytes', async () => {
  const input = bytesOf(
    '\ufeff{"a" :[1.50,-0,1E+4, true,false,null,[],{ }],\r\n"a":"é€😀\\ud83d\\ude00\\ud83d\\u0041\\/\x7f\\n","größe":{"größe":[[NaN,-Infinity]]}} ',
  );
  for (const writing of [{ indent: 2 }, { asciiOnly: true, escapeSlash: true }]) {
    const conversion = { reading: {}, to: 'plain', writing };
    const expected = wholeText(input, conversion);
    for (let size = 1; size <= input.length; size++) {
      for (const pipes of [{ chunk: size }, { sizes: tiny(size, 8) }]) {
        const { outcome, text, error } = await converted(input, conversion, {
          from: 'pipe',
          into: 'pipe',
          ...pipes,
        });
        expect([outcome.kind, error, text]).toEqual(['streamed', undefined, expected]);
      }
    }
  }
});

test('JSON of any shape and JSON Lines are laid out alike', SLOW, async () => {
  const { list, object, value } = jsonText(ANY_SPACE, undefined, [nonFinite]);
  const texts = fc.oneof(list, object, value, recordsOf(jsonText(LINE_SPACE, undefined, [nonFinite]).value));
  const stored = fc
    .tuple(texts, fc.constantFrom('plain', 'plain', 'marked', 'gzip', 'utf-16'))
    .map(([text, form]) =>
      form === 'gzip'
        ? new Uint8Array(gzipSync(text))
        : form === 'utf-16'
          ? new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le'))
          : (form === 'marked' ? '\ufeff' : '') + text,
    );
  expect(await agree(stored, toPlain, 300)).toBeGreaterThan(0.6);
});

test('damaged text is never taken for sound', SLOW, async () => {
  const texts = fc.oneof(jsonText(ANY_SPACE).list, recordsOf(plainRecord));
  const byte = fc.constantFrom(...bytesOf('"\\,:[]{}\n/#-.e0ux\0'), 0x80, 0xc0, 0xe9, 0xed, 0xf4, 0xff);
  const damaged = fc
    .tuple(texts, fc.nat(), fc.constantFrom(0, 1, Infinity), fc.array(byte, { maxLength: 2 }))
    .map(([text, at, removed, added]) => {
      const bytes = [...bytesOf(text)];
      return new Uint8Array(bytes.toSpliced(at % bytes.length, removed, ...added));
    });
  expect(await agree(damaged, toPlain, 200)).toBeGreaterThan(0.05);
});

test('records are converted alike between all encodings', SLOW, async () => {
  const documents = anyEncoding.chain((encoding) => recordsOf(fc.oneof(payloadOf(encoding), plainRecord)));
  expect(await agree(documents, toAny, 400)).toBeGreaterThan(0.3);
});

test(
  'tags are found wherever they lie, among look-alikes and the tags of other libraries',
  SLOW,
  async () => {
    const documents = fc.tuple(anyEncoding, anyEncoding).chain((encodings) => {
      const payloads = fc.oneof(...encodings.map(payloadOf));
      const { value, object } = jsonText(LINE_SPACE, lookAlikeKey, [payloads]);
      return fc.oneof(recordsOf(value), object, payloads);
    });
    expect(await agree(documents, toPlain, 300)).toBeGreaterThan(0.2);
  },
);

test('losses, refusals and assumptions have the paths and places of the whole document', SLOW, async () => {
  const documents = anyEncoding.chain((encoding) => recordsOf(payloadOf(encoding)));
  const placed = ({ code, message, path, line, column, start, end }) =>
    JSON.stringify([code, message, path, line, column, start, end]);
  const hasOwnPlace = ({ code, path }) => path !== undefined && path !== '$' && !HAZARDS.includes(code);
  const HAZARDS = ['unsafe-integer', 'duplicate-key', 'non-finite', 'json-in-string'];
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(documents, fc.constantFrom(...ENCODING_IDS), plumbing, async (text, to, { sizes }) => {
      const { outcome } = await converted(text, { reading: {}, to, findsLosses: true }, { sizes });
      const whole = read(text);
      if (outcome.kind === 'whole' || whole.problems.some(({ severity }) => severity === 'error')) return;
      const trip = roundtrip(whole.value, to);
      expect(outcome.verdict).toBe(trip.verdict);
      expect(outcome.assumptions).toEqual(whole.assumptions);
      const problems = [outcome.problems, [...whole.problems, ...trip.problems]];
      const [ours, theirs] = problems.map((list) => new Set(list.filter(hasOwnPlace).map(placed)));
      expect(ours).toEqual(theirs);
      if (trip.verdict !== 'changed') return;
      const [losses, changes] = [outcome.losses, trip.changes].map((list) =>
        list.map(({ path, kind, message }) => `${path} ${kind} ${message}`),
      );
      if (changes.length <= 100) expect(losses.sort()).toEqual(changes.sort());
      compared += losses.length;
    }),
    runs(300),
  );
  expect(compared).toBeGreaterThan(100);
});
