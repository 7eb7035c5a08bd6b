import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Decimal,
  dumpRecords,
  dumps,
  loadRecords,
  read,
  readRecords,
  RoundtripError,
  write,
  writeRecords,
} from '../../index.ts';
import { pythonValue } from '../../testing/fixtures.ts';
import { list } from '../../value/build.ts';
import { ENCODING_IDS } from '../../value/ids.ts';
import { preview } from '../../value/preview.ts';
import { bytesOf, inChunks, tiny } from '../testing/conversions.ts';
import { asRecords, PAYLOADS } from '../testing/documents.ts';
import { readRecordsIn } from './reading.ts';

async function all(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}
const textOf = async (stream) => Buffer.concat(await all(stream)).toString();
const chunked = (text, length = 3) => inChunks(bytesOf(text), length);
async function errorOf(work) {
  try {
    await all(work());
  } catch (error) {
    expect(error).toBeInstanceOf(RoundtripError);
    return error.problems[0];
  }
  throw new Error('It did not fail.');
}

describe('reading', () => {
  test('gives the items that read gives, for any chunks, or ends with an error', async () => {
    const documents = fc
      .constantFrom(...PAYLOADS.keys())
      .chain((encoding) =>
        asRecords(fc.array(fc.constantFrom(...PAYLOADS.get(encoding)), { minLength: 2, maxLength: 6 })),
      );
    let complete = 0;
    await fc.assert(
      fc.asyncProperty(documents, fc.integer({ min: 1, max: 80 }), async (text, size) => {
        const { value, syntax, problems } = read(text);
        fc.pre(!problems.some(({ severity }) => severity === 'error'));
        const records = await all(readRecordsIn(tiny(size), chunked(text, size), { syntax })).catch(
          (error) => {
            expect(error.problems[0].code).toMatch(/^(?:needs-whole|late-tags)$/);
          },
        );
        if (records) expect(preview(list(records), 1e6)).toBe(preview(value, 1e6));
        if (records) complete++;
      }),
      { seed: 5, numRuns: 150 },
    );
    expect(complete).toBeGreaterThan(100);
  });

  test.each([
    ['', []],
    [' [ ] ', []],
    ['[1, [2] ,{"a":null}]', [1, [2], { a: null }]],
    ['{"a":1}', [{ a: 1 }]],
    ['\ufeff\n1\r\n\r\n"é"\n[NaN]\n7', [1, 'é', [NaN], 7]],
  ])('takes %j for its records', async (text, records) => {
    expect(await all(loadRecords(chunked(text)))).toEqual(records);
    expect(await all(loadRecords([gzipSync(text)]))).toEqual(records);
    for (const options of [{}, { encoding: 'none' }])
      expect(await all(readRecords(chunked(text), options))).toHaveLength(records.length);
  });

  test('gives a record as soon as it has arrived, and cancels a source that is silent', async () => {
    for (const open of [loadRecords, (input) => readRecords(input, { encoding: 'none' })]) {
      let reason;
      const input = new ReadableStream({
        start: (controller) => controller.enqueue(bytesOf('[{"a":1},{"a":2},{"a"')),
        cancel: (given) => void (reason = given),
      });
      const reader = open(input).getReader();
      expect([(await reader.read()).done, (await reader.read()).done]).toEqual([false, false]);
      const third = reader.read();
      await reader.cancel('enough');
      expect([reason, (await third).done]).toEqual(['enough', true]);
    }
  });

  test('takes from its source only as it is read, and closes it after an error', async () => {
    let given = 0;
    const source = Readable.from(
      (function* () {
        for (; ; given++) yield Buffer.from(given === 500 ? 'oops\n' : `{"id":${given}}\n`);
      })(),
      { highWaterMark: 1 },
    );
    const stream = loadRecords(source);
    const reader = stream.getReader();
    expect((await reader.read()).value).toEqual({ id: 0 });
    expect(given).toBeLessThan(5);
    reader.releaseLock();
    expect(await errorOf(() => stream)).toMatchObject({ code: 'expected-value', line: 501, column: 1 });
    expect(source.destroyed).toBe(true);
  });

  test('places an error in the whole input, and says what to pass', async () => {
    const bad = '[1,\n 2, {"é": {"__class__":"date","__value__":5}}]';
    expect(await errorOf(() => loadRecords(chunked(bad)))).toMatchObject({
      code: 'malformed-tag',
      line: 2,
      column: 43,
      path: '$[2].é.__value__',
    });
    expect(await errorOf(() => readRecords(chunked(bad)))).toMatchObject({
      code: 'malformed-tag',
      line: 2,
      column: 43,
    });
    expect((await errorOf(() => loadRecords(chunked('[1]\n[2]')))).message).toMatch(/name the syntax jsonl/);
    expect(await all(loadRecords(chunked('[1]\n[2]'), { syntax: 'jsonl' }))).toEqual([[1], [2]]);
    const shared = '[{"a":[1]},{"b":{"py/id":2}}]';
    expect(await errorOf(() => loadRecords(chunked(shared), { encoding: 'jsonpickle' }))).toMatchObject({
      code: 'needs-whole',
      column: 12,
    });
    for (const misuse of [() => readRecords('[1]'), () => readRecords(['[1]']), () => loadRecords(undefined)])
      expect((await errorOf(misuse)).code).toBe('bad-input');
    expect((await errorOf(() => loadRecords([], { encoding: 'auto' }))).code).toBe('bad-option');
  });

  test('tells of warnings and assumptions', async () => {
    const heard = [];
    const input = Buffer.concat([
      gzipSync('[{"py/object":"app.User","id":1},{"py/object":"app.User","id":2}]'),
      Buffer.from('tail'),
    ]);
    await all(readRecords([input], { onProblem: ({ code }) => heard.push(code), numbrs: 'float' }));
    expect(heard).toEqual(['unknown-option', 'assumption', 'left-out']);
  });
});

describe('writing', () => {
  const values = pythonValue("[{'id': 1, 'tags': ['é/', 25]}, [], None, 'x']");
  const natives = [{ id: 1, tags: ['é/', 25] }, [], null, 'x'];
  const WHOLE = ['jsonpickle', 'superjson-js', 'devalue', 'flatted'];

  test.each(ENCODING_IDS)('gives the bytes of one %s list, or says why it cannot', async (encoding) => {
    if (WHOLE.includes(encoding)) {
      expect((await errorOf(() => dumpRecords([], { encoding }))).message).toMatch(/because .* Set lines/);
      const lines = dumpRecords(natives, { encoding, lines: true });
      expect(await all(loadRecords(lines, { encoding, syntax: 'jsonl' }))).toEqual(natives);
      return;
    }
    for (const layout of [{}, { indent: 2 }]) {
      for (const count of [0, 1, 4]) {
        const items = values.items.slice(0, count);
        expect(await textOf(writeRecords(items, encoding, layout))).toBe(
          write(list(items), encoding, layout).text,
        );
        const options = { ...layout, encoding, allowLoss: true };
        expect(await textOf(dumpRecords(natives.slice(0, count), options))).toBe(
          dumps(natives.slice(0, count), options),
        );
      }
    }
  });

  test('writes each record when it is given, and keeps references within a line', async () => {
    function* reusing() {
      const record = { id: 0, fee: new Decimal('1.10'), at: new Date(0) };
      for (; record.id < 3; record.id++) yield record;
    }
    expect((await all(loadRecords(dumpRecords(reusing())))).map(({ id, fee }) => `${id} ${fee}`)).toEqual([
      '0 1.10',
      '1 1.10',
      '2 1.10',
    ]);
    const loop = {};
    loop.self = loop;
    const [, second] = await all(loadRecords(dumpRecords([loop, loop], { lines: true })));
    expect(second.self).toBe(second);
    expect((await errorOf(() => dumpRecords([1, loop]))).path).toMatch(/^\$\[1\]\.self/);
    expect(await textOf(writeRecords(values.items.slice(1), 'json', { lines: true }))).toBe(
      '[]\nnull\n"x"\n',
    );
  });

  test('runs a generator only as far as the reader has come, and ends it on cancel', async () => {
    let [made, isEnded] = [0, false];
    async function* endless() {
      try {
        for (;;) yield { id: made++ };
      } finally {
        isEnded = true;
      }
    }
    const reader = dumpRecords(endless()).getReader();
    expect(made).toBe(0);
    expect(Buffer.from((await reader.read()).value).toString()).toBe('[{"id":0}');
    await reader.cancel();
    expect([made, isEnded]).toEqual([1, true]);
  });

  test('ends with the refusal and the path of its record, and tells of warnings', async () => {
    const { items } = pythonValue("[1, {'a': float('nan')}, {'s': {1}}]");
    for (const lines of [false, true]) {
      const refusal = await errorOf(() => writeRecords(items, 'json', { lines }));
      expect([refusal.path, refusal.message]).toEqual([
        '$[2].s',
        expect.stringContaining('TypeError at $[2].s:'),
      ]);
      const heard = [];
      await all(
        writeRecords(items, 'plain', { lines, onProblem: ({ code, path }) => heard.push(`${code} ${path}`) }),
      );
      expect(heard).toEqual(['non-finite-to-null $[1].a']);
      expect((await errorOf(() => dumpRecords([1, { run() {} }], { lines }))).path).toBe('$[1].run');
    }
    expect((await errorOf(() => writeRecords([{ id: 1 }], 'json'))).message).toMatch(/Use dumpRecords/);
    expect((await errorOf(() => dumpRecords([], { lines: true, indent: 2 }))).code).toBe('bad-option');
  });
});
