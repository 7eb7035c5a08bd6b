import fc from 'fast-check';
import superjson from 'superjson';
import { describe, expect, it } from 'vitest';
import { builtInValues } from '../../native/testing/values.ts';
import { read } from '../../read/read.ts';
import { int, make } from '../../value/build.ts';
import { opened, POINT, written } from '../../testing/payloads.ts';
import { superjsonMisreading } from '../../testing/javascript-agreement.ts';

const envelope = (json: string, values: string) => `{"json":${json},"meta":{"values":${values},"v":1}}`;
const EPOCH = '"1970-01-01T00:00:00.000Z"';
const EPOCH_READ = 'datetime 1970-01-01 00:00:00+00:00';

describe('superjson-js', () => {
  it.each([
    ['{"json":{"a":1}}', "dict('a': 1)"],
    [
      envelope('{"at":"2020-01-02T03:04:05.006Z"}', '{"at":["Date"]}'),
      "dict('at': datetime 2020-01-02 03:04:05.006000+00:00)",
    ],
    [envelope(EPOCH, '["Date"]'), EPOCH_READ],
    [envelope('null', '["undefined"]'), 'undefined'],
    [
      envelope(
        '{"u":null,"b":"18446744073709551617","n":"NaN","i":"-Infinity","z":"-0"}',
        '{"u":["undefined"],"b":["bigint"],"n":["number"],"i":["number"],"z":["number"]}',
      ),
      "dict('u': undefined, 'b': bigint 18446744073709551617, 'n': NaN, 'i': -Infinity, 'z': -0.0)",
    ],
    [envelope(`{"s":[1,${EPOCH}]}`, '{"s":["set",{"1":["Date"]}]}'), `dict('s': set(1, ${EPOCH_READ}))`],
    [
      envelope(`{"m":[[1,"a"],[${EPOCH},"2"]]}`, '{"m":["map",{"1.0":["Date"],"1.1":["bigint"]}]}'),
      `dict('m': Map(1: 'a', ${EPOCH_READ}: bigint 2))`,
    ],
    [
      envelope('{"r":"/a+/gi","u":"https://example.com/a"}', '{"r":["regexp"],"u":["URL"]}'),
      "dict('r': RegExp /a+/gi, 'u': URL https://example.com/a)",
    ],
    [
      envelope('{"e":{"name":"RangeError","message":"bad"}}', '{"e":["Error"]}'),
      "dict('e': Error('RangeError', 'bad', None))",
    ],
    [
      envelope(
        '{"t":[1,2],"f":["NaN",1.5]}',
        '{"t":[["typed-array","Uint8Array"]],"f":[["typed-array","Float64Array"]]}',
      ),
      "dict('t': Uint8Array [1, 2], 'f': Float64Array [NaN, 1.5])",
    ],
    [
      String.raw`{"json":{"a.b":${EPOCH},"c\\d":"1","l":[0,{"x":"1"}]},"meta":{"values":{"a\\.b":["Date"],"c\\\\d":["bigint"],"l.1.x":["bigint"]},"referentialEqualities":{"c\\\\d":["l.1.x"]},"v":1}}`,
      String.raw`dict('a.b': ${EPOCH_READ}, 'c\\d': bigint 1, 'l': list(0, dict('x': bigint 1)))`,
    ],
    [
      envelope('{"run":["18"],"run.0":"27"}', String.raw`{"run\\.0":["bigint"]}`),
      "dict('run': list('18'), 'run.0': bigint 27)",
    ],
    [
      '{"json":{"a":{"n":1},"b":{"n":1}},"meta":{"referentialEqualities":{"a":["b"]},"v":1}}',
      "dict('a': dict('n': 1), 'b': ref dict)",
    ],
    [
      '{"json":{"n":1,"self":null},"meta":{"referentialEqualities":[["self"]],"v":1}}',
      "dict('n': 1, 'self': ref dict)",
    ],
    [envelope('"+275760-09-13T00:00:00.000Z"', '["Date"]'), 'Date +275760-09-13T00:00:00.000Z'],
  ])('opens %s and writes it again', (text, value) => {
    expect(opened(text, 'superjson-js')).toEqual({ value, problems: [] });
    expect(read(text).encoding).toBe(text.includes('"meta"') ? 'superjson-js' : 'none');
    const again = written(read(text, { encoding: 'superjson-js' }).value!, 'superjson-js');
    expect(again).toEqual({ text, verdict: 'lossless', problems: [] });
  });

  it.each([
    [
      'paths from before version 1',
      String.raw`{"json":{"a\\b":"1"},"meta":{"values":{"a\\b":["bigint"]}}}`,
      String.raw`dict('a\\b': bigint 1)`,
    ],
    ['an envelope inside other JSON', `{"data":${envelope('"1"', '["bigint"]')}}`, "dict('data': bigint 1)"],
    ['an unknown class', envelope('{"x":1}', '[["class","Dog"]]'), 'Dog(x: 1)'],
    ['a custom transformer', envelope('"1.10"', '[["custom","Dec"]]'), "Dec(value: '1.10')"],
    [
      'deduplicated text',
      '{"json":[[{"n":1}],null],"meta":{"referentialEqualities":{"0.0":["1"]},"v":1}}',
      "list(list(dict('n': 1)), ref dict)",
    ],
  ])('opens %s', (_, text, value) => {
    expect(opened(text, 'superjson-js')).toEqual({ value, problems: [] });
    expect(read(text).encoding).toBe('superjson-js');
  });

  it.each([
    ['{"0":["Date"]', '"x"'],
    ['{"0":["Moment"]', '"Moment"'],
    ['{"0":[["typed-array","Int8Array"]]', '"x"'],
    ['{"9.__proto__":["Date"]', '["Date"]'],
    ['{"0":7', '7'],
  ])('locates the fault in %s, and applies the rest', (values, at) => {
    expect(opened(envelope('["x","1"]', `${values},"1":["bigint"]}`), 'superjson-js')).toEqual({
      value: "list('x', bigint 1)",
      problems: [`error malformed-tag at ${at}`],
    });
  });

  it.each([
    ["{'b': 1e21, '10': 2.5e-7, '2': 3}", '{"json":{"2":3,"10":2.5e-7,"b":1e+21}}', 'lossless'],
    ["[2.0, (1,), Decimal('1.10')]", '{"json":[2,[1],1.1]}', 'changed'],
    ['[9007199254740993]', envelope('["9007199254740993"]', '{"0":["bigint"]}'), 'lossless'],
    ['{1: 2}', envelope('[[1,2]]', '["map"]'), 'lossless'],
    ['datetime.datetime(1970, 1, 1, 0, 0, 0, 999)', envelope(EPOCH, '["Date"]'), 'changed'],
    ["{'prototype': 1}", undefined, 'refused'],
  ])('writes %s as its nearest JavaScript value', (source, text, verdict) => {
    expect(written(source, 'superjson-js')).toMatchObject({ text, verdict });
  });

  it('writes a custom type as a registered class', () => {
    expect(written(make('custom', { type: POINT, items: [int(1), int(2)] }), 'superjson-js')).toEqual({
      text: envelope('{"y":1,"x":2}', '[["class","Point"]]'),
      verdict: 'lossless',
      problems: [],
    });
  });

  it('warns of a cycle that the library does not restore, and still opens it', () => {
    const child = { parent: {} };
    child.parent = { child };
    const text = superjson.stringify({ parent: child.parent, child });
    expect(superjson.parse(text).child.parent).toBeNull();
    expect(opened(text, 'superjson-js').value).toBe(
      "dict('parent': dict('child': dict('parent': ref dict)), 'child': ref dict)",
    );
    expect(written(read(text).value!, 'superjson-js')).toEqual({
      text,
      verdict: 'changed',
      problems: ['sharing-lost at $.parent.child.parent'],
    });
  });

  it('reads and writes 990 levels', () => {
    const text = envelope(`${'['.repeat(990)}"1"${']'.repeat(990)}`, `{"${'0.'.repeat(989)}0":["bigint"]}`);
    expect(written(read(text).value!, 'superjson-js')).toMatchObject({ text, verdict: 'lossless' });
  });

  it('opens what the library writes for generated values', () => {
    fc.assert(
      fc.property(builtInValues, (value) => void expect(superjsonMisreading(value)).toBeUndefined()),
      { seed: 1, numRuns: 300 },
    );
  });
});
