import * as devalue from 'devalue';
import fc from 'fast-check';
import * as flatted from 'flatted';
import superjson from 'superjson';
import { describe, expect, it } from 'vitest';
import { dumps, loads, read, roundtrip } from '../../index.ts';
import { builtInValues, javaScriptValues } from '../../native/testing/values.ts';
import {
  disagreement,
  JAVASCRIPT_LIBRARIES,
  modelOf,
  type JavaScriptId,
} from '../../testing/javascript-agreement.ts';
import { opened, POINT, written } from '../../testing/payloads.ts';
import { dictOf, int, list, make } from '../../value/build.ts';
import { jsFunction, jsInstance } from '../../value/javascript.ts';

const IDS = Object.keys(JAVASCRIPT_LIBRARIES) as JavaScriptId[];

describe.each(IDS)('%s', (id) => {
  it('agrees with the library on generated values', () => {
    const values = fc.oneof(builtInValues, javaScriptValues);
    fc.assert(
      fc.property(values, (value) => void expect(disagreement(value, id)).toBeUndefined()),
      { seed: 1, numRuns: 250 },
    );
  });

  it.each([
    [undefined],
    [-0],
    ['a'],
    [new Date(0)],
    [() => 1],
    [Buffer.from('a')],
    [Object(1n)],
    [new Array(3)],
  ])('agrees on %o as the whole value', (value) => expect(disagreement(value, id)).toBeUndefined());

  it('gives no bytes for a value that was left out', () => {
    const value = list([make('opaque', { name: 'Object', text: '[Object]' })]);
    expect(written(value, id)).toMatchObject({ text: undefined, problems: ['unknown-value at $[0]'] });
  });
});

describe('JSON.stringify', () => {
  it.each([
    ["{'ids': {5}}", '{"ids":{}}', 'contents-lost at $.ids'],
    ["[{1: 'a'}]", '[{}]', 'contents-lost at $[0]'],
    ['[9007199254740993]', '[9007199254740992]', 'number-rounded at $[0]'],
    ['[nan]', '[null]', 'non-finite-to-null at $[0]'],
  ])('warns of what it loses of %s', (source, text, problem) => {
    expect(written(source, 'json-stringify')).toEqual({ text, verdict: 'changed', problems: [problem] });
  });

  it('does not guess what a toJSON method returns, and says when it assumes that there is none', () => {
    const hooked = dictOf([['toJSON', jsFunction('toJSON')]]);
    expect(written(hooked, 'json-stringify').problems).toEqual(['unknown-value at $']);
    const isCertain = (lacksToJson: boolean) =>
      roundtrip(jsInstance('Money', [['cents', int(5)]], lacksToJson), 'json-stringify').certain;
    expect([isCertain(false), isCertain(true)]).toEqual([false, true]);
  });
});

it.each([
  ['json-stringify', '["2:1"]', 'changed'],
  ['flatted', '[["1"],{"y":1,"x":2}]', 'changed'],
  ['devalue', '[[1],["Point",2],{"y":3,"x":4},1,2]', 'lossless'],
] as const)('%s writes a custom type', (id, text, verdict) => {
  const value = list([make('custom', { type: POINT, items: [int(1), int(2)] })]);
  expect(written(value, id)).toEqual({ text, verdict, problems: [] });
});

it('superjson lists a shared function, and reads its own text all the same', () => {
  const [native, run] = [() => 1, jsFunction('run')];
  const value = dictOf([
    ['a', run],
    ['b', make('ref', { target: run })],
  ]);
  const text = superjson.stringify({ a: native, b: native });
  expect(written(value, 'superjson-js')).toMatchObject({ text, verdict: 'changed' });
});

it('dumps and loads give what the libraries give', () => {
  const value = { at: new Date(NaN), gaps: Object.assign([], { 2: 'c' }), bare: Object.create(null) };
  expect(dumps(value, { encoding: 'devalue' })).toBe(devalue.stringify(value));
  expect(loads(devalue.stringify(value), { encoding: 'devalue' })).toStrictEqual(value);
  const hooked = { a: { toJSON: () => 1 }, b: new Set([1]), c: () => 1 };
  expect(dumps(hooked, { encoding: 'json-stringify' })).toBe(JSON.stringify(hooked));
  expect(() => dumps([new Date(0)], { encoding: 'flatted' })).toThrow(/would lose data/);
});

describe('devalue', () => {
  it.each([
    ['[[1],["Decimal",2],"1.10"]', "list(Decimal(value: '1.10'))"],
    ['[["ShallowReactive",1],{"data":2},"x"]', "ShallowReactive(value: dict('data': 'x'))"],
    ['[["Temporal.PlainDate","2030-01-02"]]', 'Temporal.PlainDate 2030-01-02'],
    ['[["Uint8Array",1,1,2],["ArrayBuffer","AQIDBA=="]]', 'Uint8Array [2, 3]'],
    ['[[-7,4,3,1],"d"]', "list(<empty>, <empty>, <empty>, 'd')"],
  ])('opens %s', (text, value) => {
    expect(opened(text, 'devalue')).toEqual({ value, problems: [] });
  });

  it("writes a reducer's tag again, with a word on the reducer", () => {
    const text = '[[1],["Decimal",2],"1.10"]';
    expect(written(read(text, { encoding: 'devalue' }).value!, 'devalue')).toEqual({
      text,
      verdict: 'lossless',
      problems: ['needs-registration at $[0]'],
    });
  });

  it('predicts the second instance that a cycle through a reviver makes', () => {
    const value = make('custom', { type: POINT, items: [int(1)] });
    value.items.push(make('ref', { target: value }));
    const { text, verdict } = written(value, 'devalue');
    const back = devalue.parse(text!, { Point: (fields) => ({ ...fields }) });
    expect([back.x, verdict]).toEqual([{ y: 1 }, 'changed']);
    expect(opened(text!, 'devalue', [POINT]).value).toBe('Point(1, ref Point)');
  });

  it.each([
    ['[[1,9],"a"]', 'error malformed-tag at 9'],
    ['[[1,2],"a",["Date","soon"]]', 'error malformed-tag at "soon"'],
    ['[[1,2],"a",["Map",1]]', 'error malformed-tag at 1'],
    ['[[1,2],"a",["Int32Array",3],["ArrayBuffer","AQ=="]]', 'error malformed-tag at ["Int32Array",3]'],
    ['[[1,2],"a",["Object",2]]', 'error malformed-tag at 2'],
    ['[[1,2],"a",[-7,2,5,1]]', 'error malformed-tag at 5'],
    ['[[1],"a","stray"]', 'warning dropped-members at "stray"'],
  ])('locates the fault in %s, and opens the rest', (text, problem) => {
    expect(opened(text, 'devalue')).toEqual({
      value: expect.stringMatching(/^list\('a'/),
      problems: [problem],
    });
  });

  it("keeps a cycle through a Map's key when custom types are declared", () => {
    const text = '[["Map",1,0],{"owner":0,"self":1}]';
    const { value } = read(text, { encoding: 'devalue', customTypes: [POINT] });
    expect(written(value!, 'devalue')).toMatchObject({ text, verdict: 'lossless' });
  });

  it('knows that the library cannot read a reducer that is its own payload', () => {
    const text = '[["Box",0]]';
    expect(() => devalue.parse(text, { Box: (item) => item })).toThrow(/circular/);
    expect(written(read(text, { encoding: 'devalue' }).value!, 'devalue')).toMatchObject({
      text,
      verdict: 'unreadable',
    });
  });

  it('opens a value at its next mention when the first is in a malformed entry', () => {
    expect(opened('[[1,2],["Map",2],{"self":2}]', 'devalue').value).toBe(
      "list(list('Map', 2), dict('self': ref dict))",
    );
  });

  it.each([
    ['[[-7,4294967295]]', /empty array slots/],
    [`[[${'1,'.repeat(2000)}1],"${'x'.repeat(100_000)}"]`, /growth limit/],
    [`[${Array.from({ length: 2000 }, (_, index) => `[${index + 1}]`)},0]`, /nesting limit/],
  ])('stops at a limit, case %#', (text, message) => {
    expect(read(text, { encoding: 'devalue' }).problems).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });
});

describe("SvelteKit's __data.json", () => {
  const node = (data: string) => `{"type":"data","data":${data},"uses":{}}`;
  const page = (...nodes: string[]) => `{"type":"data","nodes":[${nodes}]}`;
  const shown = (data: string) => `dict('type': 'data', 'data': ${data}, 'uses': dict())`;
  const promises = page(node('[{"a":1,"b":3},["Promise",2],1,["Promise",4],2]'));

  it('opens each node, and keeps skipped ones and errors', () => {
    const text = page(
      'null',
      '{"type":"skip"}',
      node('[{"n":1},["BigInt","5"]]'),
      '{"type":"error","error":{"message":"No"},"status":404}',
    );
    expect(read(text).encoding).toBe('devalue');
    expect(opened(text, 'devalue').value).toBe(
      `dict('type': 'data', 'nodes': list(None, dict('type': 'skip'), ${shown("dict('n': bigint 5)")}, dict('type': 'error', 'error': dict('message': 'No'), 'status': 404)))`,
    );
  });

  it('settles each promise with its chunk, in any order and inside another', () => {
    const chunks = [
      '"id":2,"error":[{"message":1},"Internal Error"]',
      '"id":3,"data":-1',
      '"id":1,"data":[["Promise",1],3]',
    ];
    const text = [promises, ...chunks.map((chunk) => `{"type":"chunk",${chunk}}`)].join('\n');
    const data =
      "dict('a': Promise(value: Promise(value: undefined)), 'b': Promise(reason: dict('message': 'Internal Error')))";
    expect(read(text).encoding).toBe('devalue');
    expect(opened(text, 'devalue')).toEqual({
      value: `dict('type': 'data', 'nodes': list(${shown(data)}))`,
      problems: [],
    });
  });

  it('says which promises no line settles, and keeps a chunk that settles none', () => {
    const { value, problems } = opened(`${promises}\n{"type":"chunk","id":7,"data":["x"]}`, 'devalue');
    expect(problems).toEqual([
      'warning pending-promise at ["Promise",2]',
      'warning pending-promise at ["Promise",4]',
    ]);
    expect(value).toContain("dict('type': 'chunk', 'id': 7, 'data': 'x')");
  });

  it("opens a form action's result once its string is unwrapped", () => {
    const text = JSON.stringify({
      type: 'failure',
      status: 400,
      data: devalue.stringify({ ids: new Set([1]) }),
    });
    expect(read(text, { unwrapStrings: ['$.data'] }).encoding).toBe('devalue');
  });
});

describe('detection', () => {
  const record = { id: 7, name: 'Ada', tags: ['a', 'b'] };
  const offerOf = (text: string) => read(text).problems.find(({ offer }) => offer)?.offer;

  it.each([
    ['devalue', devalue.stringify(record)],
    ['devalue', devalue.stringify(new Set())],
    ['flatted', flatted.stringify(record)],
    ['flatted', flatted.stringify([record, record])],
  ])('finds %s in %s', (encoding, text) => {
    expect(read(text).encoding).toBe(encoding);
  });

  it.each([
    ['devalue', '[{"a":1},[2],3]'],
    ['devalue', '[{"id":1,"self":0},1]'],
    ['flatted', '[{"id":1,"self":"0"}]'],
    ['flatted', '[{"name":"1"},"Ada"]'],
  ])('only offers %s for %s, which may be ordinary data', (encoding, text) => {
    expect([read(text).encoding, offerOf(text)]).toEqual([
      'none',
      { action: 'use-tags', label: encoding, options: { encoding } },
    ]);
  });

  it.each([
    '[1,2,3]',
    '["a"]',
    '[[]]',
    '[[0,0]]',
    '[{"id":0}]',
    '[{"id":"0"}]',
    '[[1,2],[3,4]]',
    '[[1],[2],[]]',
    '[{"id":1},{"id":2}]',
    '[{"id":"1"},{"id":"2"},{"id":"0"}]',
    '[{"next":1},{"next":2},{"next":0}]',
    '[["Date","Amount"]]',
    '[["URL","Title"]]',
    '[["Set"],["Date","Amount"]]',
    '[["Date","Amount"],["2030-01-02",5]]',
    '{"type":"data","nodes":[{"type":"data","id":1}]}',
  ])('leaves %s alone', (text) => {
    expect(read(text)).toMatchObject({ encoding: 'none', problems: [] });
  });

  it('reads and writes 990 levels', () => {
    let deep: unknown = ['x'];
    for (let level = 1; level < 990; level++) deep = [deep];
    for (const id of ['devalue', 'flatted'] as const)
      expect(written(modelOf(deep), id)).toMatchObject({
        text: JAVASCRIPT_LIBRARIES[id].stringify(deep),
        verdict: 'lossless',
      });
  });
});
