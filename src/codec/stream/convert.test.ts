import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { allEncodings } from '../encodings/registry.ts';
import { read } from '../index.ts';
import { LIMITS } from '../value/limits.ts';
import { convertStream } from './convert.ts';
import { MOST_KNOWN_KEYS, SIZES } from './limits.ts';
import { bytesOf, converted, tiny, wholeText } from './testing/conversions.ts';

const PLAIN = { reading: {}, to: 'plain', writing: { indent: 2 } };
const LINES = { ...PLAIN, reading: { syntax: 'jsonl' } };
const PIPES = { from: 'pipe', into: 'pipe' };
const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index));
const people = (count) => rows(count, (id) => `{"id":${id},"name":"né ${id}"}`);
const OID = '{"$oid":"5f43a1b2c3d4e5f6a7b8c9d0"}';

async function expectStreamed(input, conversion = PLAIN, plumbing = PIPES) {
  const { outcome, text, error } = await converted(input, conversion, plumbing);
  expect([outcome.kind, error]).toEqual(['streamed', undefined]);
  expect(text).toBe(wholeText(input, conversion));
  return outcome;
}

describe('from a pipe to a pipe, with no way back', () => {
  test.each(
    Object.entries({
      'rows that count up as a table of devalue does': `[${rows(40, (id) => `{"id":${id + 1}}`)}]`,
      'rows that count up as a table of flatted does': `[${rows(40, (id) => `{"id":"${id + 1}"}`)}]`,
      'a long member under a name that DynamoDB uses': `{"Items":[${rows(40, (id) => `{"Key":"a/${id}"}`)}]}`,
      'a vocabulary': `{${['a', 'b', 'c', 'json', 'features', 'Key', 'meta', 'type'].map((key, id) => `"${key}":${id}`)}}`,
      'a collection of features': `{"type":"FeatureCollection","features":[${rows(9, (x) => `{"type":"Feature","properties":{},"geometry":{"type":"Point","coordinates":[${x},1.5]}}`)}]}`,
      'the deepest nesting': `${'{"a":['.repeat(500)}${']}'.repeat(500)}`,
      'one long string': JSON.stringify('a "word" é\n'.repeat(99)),
      'lines that begin as log lines do': '[null, true]\n[NaN, 1.5]\n"say \\"hi\\""\n{"a":1}\n[[]]',
      'a document whose middle line is JSON too': '{"id":\n[{}],"id"\n        :{}}',
      'a first line that is longer than a piece': `{"all":[${people(9)}]}\n{"all":[]}\n`,
      'a tag that is first seen late': `[${people(30)},${OID},1]`,
      'Extended JSON that turns out to be relaxed': [...rows(9, () => OID), '{"n":1}'].join('\n'),
      'the items of DynamoDB': rows(9, (id) => `{"id":{"N":"${id}"},"name":{"S":"x"}}`).join('\n'),
    }),
  )('streams %s', async (_, input) => {
    const sizes = { ...tiny(64, input.length > 2000 ? 2000 : 200), wholeUpTo: input.length - 1 };
    const outcome = await expectStreamed(input, PLAIN, { ...PIPES, sizes });
    const { syntax, encoding, steps } = read(bytesOf(input));
    expect([outcome.syntax, outcome.encoding]).toEqual([syntax, encoding]);
    expect(outcome.steps.map(({ id }) => id)).toEqual(steps.map(({ id }) => id));
  });

  test('streams more keys than it remembers, and still finds a tag among them', async () => {
    const members = rows(MOST_KNOWN_KEYS + 500, (id) => `"key ${id}":{"${'k'.repeat(id % 200)}":${id}}`);
    const sizes = tiny(4096, 4096);
    await expectStreamed(`{${members}}`, PLAIN, { ...PIPES, sizes, chunk: 9999 });
    const { error } = await converted(`{${members},"last":${OID}}`, PLAIN, { ...PIPES, sizes, chunk: 9999 });
    expect(error).toMatchObject({
      code: 'needs-whole',
      instead: { encoding: 'none' },
      excerpt: { column: 81 },
    });
  });

  test('inflates members with padding between them, and reports what follows or is missing', async () => {
    const [first, second] = [people(9), people(3)].map((lines) => gzipSync(`${lines.join('\n')}\n`));
    const input = Buffer.concat([first, Buffer.alloc(9), second, Buffer.from('\nend')]);
    const outcome = await expectStreamed(input, LINES);
    expect(outcome.steps).toEqual(read(input, LINES.reading).steps);
    expect(outcome.problems.map(({ message }) => message)).toEqual(
      read(input).problems.map(({ message }) => message),
    );
    const { error } = await converted(first.subarray(0, -3), LINES, PIPES);
    expect(error).toMatchObject({ code: 'damaged-compression', line: 10 });
  });

  test('reads a character set that is named', async () => {
    await expectStreamed(Buffer.from(`[${people(9)}]`, 'latin1'), {
      ...PLAIN,
      reading: { charset: 'cp1252' },
    });
  });
});

describe('a surprise after output has been given', () => {
  const harmless = `[{"$schema":"x"},${people(30)},${OID}]`;
  const changing = `[0,{"$regex":"a","$options":""},\n${people(30)},\n ${OID}]`;

  test('is passed over when a file, read again, gives the same bytes so far', async () => {
    await expectStreamed(harmless, PLAIN, { from: 'file', into: 'pipe' });
    const commented = `[${people(30)} /* the end */]`;
    const { outcome, text } = await converted(commented, PLAIN, { from: 'file', into: 'pipe' });
    expect([outcome.kind, text]).toEqual(['whole', wholeText(commented, PLAIN)]);
  });

  test('starts again where the output can be taken back, or has been held', async () => {
    await expectStreamed(changing, PLAIN, { from: 'file', into: 'file' });
    await expectStreamed(changing, PLAIN, {
      ...PIPES,
      sizes: { ...tiny(), keptInput: 9999, heldOutput: 9999 },
    });
  });

  test.each(['file', 'pipe'])('is otherwise a located error from a %s, whose advice works', async (from) => {
    const { error, given } = await converted(changing, PLAIN, { from, into: 'pipe' });
    expect(given).toContain('$regex');
    expect(error).toMatchObject({
      code: 'late-tags',
      line: 3,
      column: 2,
      instead: { encoding: 'ejson-relaxed' },
    });
    expect(error.excerpt).toEqual({ text: ` ${OID}`, column: 2 });
    const { text } = await converted(changing, { ...PLAIN, reading: error.instead }, PIPES);
    expect(text).toBe(wholeText(changing, PLAIN));
  });

  test.each([
    ['a second line', `[${people(30)}]\n[1]`, 'several-values', { syntax: 'jsonl' }],
    ['a key of jsn', `{"all":[${people(30)}],"jsn_vars":{}}`, 'needs-whole', { syntax: 'json' }],
    ['a reference', `[${people(30)},{"py/tuple":[]},{"py/id":1}]`, 'needs-whole', { encoding: 'none' }],
  ])('such as %s says what to pass', async (_, input, code, instead) => {
    expect((await converted(input, PLAIN, PIPES)).error).toMatchObject({ code, instead });
    await expectStreamed(input, { ...PLAIN, reading: instead });
  });
});

describe('an error', () => {
  test.each([
    ['"😀é" 2]', 6, 'Expected a comma or ], but found 2.'],
    ['{"a" 1}]', 6, 'Expected a colon after the key, but found 1.'],
    ['{"a":1,}]', 8, 'Expected a key in double quotes, but found }.'],
    ['True]', 1, 'Expected a JSON value, but found True.'],
    ['01]', 1, 'Expected a JSON number, but found 01.'],
    ['"a\\qb"]', 3, 'JSON has no escape \\q.'],
    ['"a\tb"]', 3, 'A string holds the character U+0009'],
    ['{"a":', 6, 'Expected a JSON value, but found the end of the input.'],
    ['1] x', 4, 'Expected the input to end after its value, but found x.'],
    ['['.repeat(1000), 1000, 'This array is past the nesting limit'],
  ])('in %s has its line, its column and the text there', async (ending, column, message) => {
    const before = `[\r\n${people(30).join(',\r')},\n`;
    const { error } = await converted(
      before + ending,
      { ...PLAIN, reading: { syntax: 'json' } },
      { ...PIPES, sizes: tiny(4096), chunk: 5 },
    );
    const start = before.length + [...ending].slice(0, column - 1).join('').length;
    expect(error).toMatchObject({ line: 32, column, start, message: expect.stringContaining(message) });
    const { text, column: marked } = error.excerpt;
    expect([...text].slice(marked - 1).join('')).toBe([...ending].slice(column - 1).join(''));
  });

  test('lists the first refusals and counts the losses, in bounded memory', async () => {
    const input = rows(400, () => '{"at":{"$date":"2020-01-01T00:00:00Z"},"x":NaN}').join('\n');
    const sizes = tiny(512);
    const refused = await converted(input, { reading: {}, to: 'json' }, { sizes });
    expect([refused.given, refused.outcome.problems.length, refused.outcome.problems[99].path]).toEqual([
      '',
      101,
      '$[99].at',
    ]);
    for (const [encoding, lossCount] of [
      ['auto', 800],
      ['none', 400],
    ]) {
      const outcome = await expectStreamed(
        input,
        { ...PLAIN, reading: { encoding }, findsLosses: true },
        { sizes },
      );
      expect([outcome.lossCount, outcome.losses.length, outcome.verdict]).toEqual([
        lossCount,
        100,
        'changed',
      ]);
    }
  });
});

describe('the whole-document path', () => {
  test('takes what is short, and what cannot be streamed, with the reason', async () => {
    const list = `[${people(9)}]`;
    const reasonFor = async (input, conversion, sizes = { ...tiny(), keptInput: 9999 }) => {
      const { outcome, text } = await converted(input, { ...PLAIN, ...conversion }, { ...PIPES, sizes });
      expect([outcome.kind, text]).toEqual(['whole', wholeText(input, { ...PLAIN, ...conversion })]);
      return outcome.reason;
    };
    expect(await reasonFor(list, {}, SIZES)).toBeUndefined();
    expect(await reasonFor(`{"b":${list},"a":1}`, { writing: { sortKeys: true } })).toMatch(/"Sorted keys"/);
    expect(await reasonFor('a: 1\nb: 2\n', { reading: { syntax: 'yaml' } })).toMatch(/^YAML is not streamed/);
    expect(await reasonFor(JSON.stringify(list), {})).toMatch(/may hold a document/);
    const always = allEncodings().filter(({ needsWhole }) => needsWhole?.toWrite?.(read('[]').value, {}));
    expect(always.map(({ id }) => id)).toEqual(['jsonpickle', 'superjson-js', 'devalue', 'flatted']);
    for (const { id } of always)
      expect(await reasonFor(list, { to: id })).toMatch(/record by record, because/);
  });

  test('has its limit named for what is past it', async () => {
    const megabyte = new Uint8Array(1 << 20).fill(0x20);
    async function* open() {
      for (let length = 0; length <= LIMITS.inputBytes; length += megabyte.length) yield megabyte;
    }
    const { problems } = await convertStream(
      { open, reopens: true },
      {},
      { reading: { syntax: 'json' }, to: 'devalue' },
    );
    expect(problems[0].message).toMatch(
      /^devalue is not written record by record, because .* limit of 128 MB\.$/,
    );
  });
});
