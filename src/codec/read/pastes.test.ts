import { describe, expect, it } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import { rowsOf } from '../testing/rows.ts';
import type { EncodingId } from '../value/ids.ts';
import type { DictValue, ListValue, Value } from '../value/model.ts';
import type { ReadOptions } from './options.ts';
import { codesOf, compact, errorsOf, fixed, spanned } from './testing/results.ts';

const ROWS: { id: string; input: string; base64?: string; json?: string }[] = rowsOf(
  'testing/pastes.jsonl',
  import.meta.url,
);

function paste(id: string, options?: ReadOptions) {
  const { input, base64 } = ROWS.find((row) => row.id === id)!;
  const result = read(base64 ? Buffer.from(base64, 'base64') : input, options);
  return { ...result, input, value: result.value as DictValue | ListValue };
}

const written = (value: Value, encoding: EncodingId = 'plain') =>
  write(value, encoding, { indent: 'compact', asciiOnly: false }).text;
const changedPaths = (value: Value) => roundtrip(value, 'plain').changes.map(({ path }) => path);

describe('what people paste', () => {
  it.each(ROWS.filter(({ json }) => json))('$id', ({ id, json }) => {
    expect(errorsOf(paste(id))).toEqual([]);
    expect(written(paste(id).value)).toBe(json);
  });

  it('keeps both of two equal keys, and warns at the second', () => {
    const { value, problems, input } = paste('duplicate-key-dropped');
    expect(compact(value)).toBe('{"retries":2,"queue":"slow","retries":9}');
    expect(problems).toMatchObject([
      { severity: 'warning', start: input.lastIndexOf('"retries"'), related: { start: 1, end: 10 } },
    ]);
    expect(problems[0].message).toMatch(/last-wins.* 9\./);
  });

  it('keeps JSON in a string until it is unwrapped', () => {
    const { value, problems } = paste('json-inside-string');
    expect(value.items[1].kind).toBe('str');
    expect(problems).toMatchObject([{ path: '$.payload', offer: { action: 'unwrap-string' } }]);
    const unwrapped = paste('json-inside-string', { unwrapStrings: ['$.payload'] });
    expect(compact(unwrapped.value.items[1])).toBe('{"bin":9007199254740997,"tags":["cold"]}');
  });

  it.each([
    ['escaped-without-outer-quotes', 'one layer of escaping', '{"shelf": "B4", "free": 6}'],
    ['smart-quotes', 'curly quotes', '{"colour": "teal", "motto": "say “hi” first"}'],
    ['no-break-space-indent', 'U+00A0', '{\n  "size": "10\u00a0kg"\n}'],
    ['truncated-in-string', 'ends inside a string', '{"code": 41, "detail": "pump stopped, valve still op"}'],
  ])('%s is named, recovered and fixed', (id, words, mended) => {
    const result = paste(id);
    expect(result).toMatchObject({ partial: true, problems: [{ message: expect.stringContaining(words) }] });
    expect(fixed(result.input, result)).toBe(mended);
    expect(compact(result.value)).toBe(compact(read(mended).value));
  });

  it('places the no-break spaces', () => {
    const { problems, input } = paste('no-break-space-indent');
    expect([problems[0].line, spanned(input, problems[0])]).toEqual([2, '\u00a0\u00a0']);
  });

  it('reads a datetime in UTC', () => {
    expect(written(paste('python-datetime-utc').value)).toBe('{"due":"2031-03-09T07:00:00+00:00"}');
  });

  it('keeps the wall time of a local datetime, and warns', () => {
    const { value, problems } = paste('python-datetime-tzlocal');
    expect(written(value)).toBe('{"Began":"2030-06-02T18:05:11.250000"}');
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('offset') }]);
  });

  it("keeps a Decimal's digits, and reports where they are lost", () => {
    const { value } = paste('python-decimal-long');
    expect(written(value, 'jsonplus')).toContain('"80417.000000000000000000319"');
    expect(changedPaths(value)).toEqual(['$.rank']);
  });

  it('reads an ObjectId', () => {
    const { value } = paste('python-objectid');
    expect(written(value, 'ejson-relaxed')).toBe(
      '{"rows":[{"_id":{"$oid":"65aa00bb11cc22dd33ee44ff"},"mean":2.0}]}',
    );
    expect(changedPaths(value)).toEqual(['$.rows[0]._id']);
  });

  it('reads a record of enums', () => {
    const { value } = paste('python-enum-repr');
    expect((value.items[0] as ListValue).items[0]).toMatchObject({
      name: 'Job',
      fields: ['state', 'lane'],
      items: [
        { kind: 'enum', name: 'Phase', member: 'DONE', value: { text: '3' } },
        { kind: 'enum', name: 'Lane', member: 'fast', value: { value: 'f' } },
      ],
    });
    expect(written(value)).toBe('{"jobs":[{"state":3,"lane":"f"}]}');
    expect(changedPaths(value)).toContain('$.jobs[0].state');
  });

  it("detects the Mongo shell's types", () => {
    const { value, syntax } = paste('mongo-shell-types');
    expect(syntax).toBe('mongo-shell');
    expect(written(value, 'ejson-relaxed')).toBe(
      '{"_id":{"$oid":"64f0c0ffee00aa11bb22cc33"},"packed":{"$date":"2029-10-04T08:15:30.500Z"}}',
    );
  });

  it('tells NaN from "NaN", and announces what plain JSON does to it', () => {
    const result = paste('nan-infinity');
    expect(compact(result.value)).toBe('{"ratio":NaN,"floor":-Infinity,"word":"NaN"}');
    expect(codesOf(result)).toEqual(['non-finite', 'non-finite']);
    expect(changedPaths(result.value)).toEqual(['$.ratio', '$.floor']);
  });

  it('skips a bracketed log prefix', () => {
    const { value, steps } = paste('log-prefix');
    expect(compact(value)).toBe('{"event":"preheat","celsius":210}');
    expect(steps[0]).toMatchObject({ id: 'log-prefix', reason: expect.stringContaining('[pod/oven-2/app]') });
  });

  it('reads line-delimited records', () => {
    const { value, syntax, problems } = paste('ndjson');
    expect([syntax, problems]).toEqual(['jsonl', []]);
    expect(compact(value)).toBe('[{"seq":1,"msg":"up"},{"seq":2,"msg":"busy"},{"seq":3,"msg":"down"}]');
  });

  it("takes json_tricks' absent time fields for zero", () => {
    expect(written(paste('tricks-datetime-zero-fields').value)).toBe('"2032-08-21T00:45:00"');
  });

  it("resolves jsonpickle's keys, and warns that two collide in plain JSON", () => {
    const { value } = paste('jsonpickle-non-string-keys');
    expect(value).toMatchObject({
      keys: [{ kind: 'int', text: '12' }, { kind: 'tuple' }, { kind: 'str', value: '12' }],
    });
    expect(write(value, 'plain').problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('12') },
    ]);
  });

  it("follows jsonpickle's reference, and reports the lost sharing", () => {
    const { value } = paste('jsonpickle-shared-reference');
    expect(value.items[1].kind === 'ref' && value.items[1].target).toBe(value.items[0]);
    expect(written(value)).toBe('[["oak","elm"],["oak","elm"]]');
    expect(changedPaths(value)).toEqual(['$[1]']);
  });

  it("tells superjson's dotted key from a path", () => {
    expect(paste('superjson-dotted-key').value.items).toMatchObject([
      { items: [{ kind: 'str', value: '18' }] },
      { kind: 'int', text: '27', subtype: 'bigint' },
    ]);
  });
});
