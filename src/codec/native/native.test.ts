import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  DateTime,
  Decimal,
  dumps,
  Foreign,
  Fraction,
  Instance,
  loads,
  NamedTuple,
  NDArray,
  PlainDate,
  read,
  RoundtripError,
  TimeDelta,
  Tuple,
  UUID,
} from '../index.ts';
import { fingerprint, nativeValues } from './testing/values.ts';

const tag = (name: string, payload: string) => `{"__class__":"${name}","__value__":${payload}}`;

function problemsOf(action: () => unknown): string[] {
  try {
    action();
  } catch (error) {
    if (error instanceof RoundtripError) return error.problems.map(({ code, path }) => `${code} at ${path}`);
    throw error;
  }
  return [];
}

function nest(levels: number, wrap: (inner: unknown) => unknown, core: unknown = 1): unknown {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

class Money {
  cents: bigint;
  note: unknown;

  constructor(cents: bigint, note?: unknown) {
    this.cents = cents;
    this.note = note;
  }
}

describe('dumps and loads in exact mode', () => {
  it.each([
    [new Date(6), tag('datetime', '"1970-01-01T00:00:00.006000+00:00"')],
    [new Date(NaN), tag('Date', 'null')],
    [
      [5n, 2n ** 53n, 2 ** 53, -0, NaN],
      `[${tag('BigInt', '5')},9007199254740992,9007199254740992.0,-0.0,NaN]`,
    ],
    [new Set([1, 'a']), tag('set', '[1,"a"]')],
    [new Set([1, true, []]), tag('set', '[1,true,[]]')],
    [new Map([[1, undefined]]), tag('Map', `[[1,${tag('undefined', 'null')}]]`)],
    [Uint8Array.of(255), tag('Uint8Array', '"/w=="')],
    [Uint8Array.of(255).buffer, tag('ArrayBuffer', '"/w=="')],
    [BigInt64Array.of(1n), tag('BigInt64Array', '[1]')],
    [{ __class__: 'date' }, tag('Object', '[["__class__","date"]]')],
    [
      Object.assign(new TypeError('no'), { code: 7 }),
      tag('Error', '{"name":"TypeError","message":"no","code":7}'),
    ],
    [new Tuple([new Decimal('1.10')]), tag('tuple', `[${tag('Decimal', '"1.10"')}]`)],
    [
      new DateTime('2021-10-31T02:30:00+01:00[Europe/Paris]'),
      tag('ZonedDateTime', '"2021-10-31T02:30:00+01:00[Europe/Paris]"'),
    ],
    [new Instance('Crate', { id: 5 }), tag('Crate', '{"id":5}')],
  ])('keep %o', (value, text) => {
    expect(dumps(value)).toBe(text);
    expect(loads(text)).toStrictEqual(value);
  });

  it('keep any value, whatever the layout', () => {
    const isShareable = (value: object) =>
      !/^(Date|DateTime|PlainDate|Time|TimeDelta|Decimal|Fraction|Complex|UUID)$/.test(
        Object.getPrototypeOf(value).constructor.name,
      );
    fc.assert(
      fc.property(nativeValues, fc.constantFrom({}, { indent: 2, asciiOnly: false }), (value, options) => {
        expect(fingerprint(loads(dumps(value, options)), isShareable)).toBe(fingerprint(value, isShareable));
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it('keep shared values and cycles, also when sorting puts a Ref first', () => {
    const root = { z: [1], a: new Map() };
    root.a.set(root, root.z);
    const back = loads(dumps(root, { sortKeys: true }));
    expect(back.a.get(back)).toBe(back.z);
    expect(dumps([root.z, root.z], { references: false })).toBe('[[1],[1]]');
    expect(problemsOf(() => dumps(root, { references: false }))).toEqual([expect.stringMatching(/^refused/)]);
  });

  it.each([{}, { syntax: 'json' }])('make __proto__ an own key with %o', (options) => {
    const back = loads('{"__proto__":{"admin":true}}', options);
    expect(Object.keys(back)).toEqual(['__proto__']);
    expect(back.admin).toBeUndefined();
  });

  it.each([
    ['arrays', (inner: unknown) => [inner]],
    ['objects', (inner: unknown) => ({ inner })],
    ['Sets', (inner: unknown) => new Set([inner])],
    ['Maps', (inner: unknown) => new Map([[1, inner]])],
  ])('take 1,000 levels of %s, and refuse 1,001', (_, wrap) => {
    for (const options of [{}, { sortKeys: true, types: [], syntax: 'json' }]) {
      const text = dumps(nest(1000, wrap, new Date(0)), options);
      expect(dumps(loads(text, options), options)).toBe(text);
      expect(() => dumps(nest(1001, wrap), options)).toThrow(/nesting limit/);
      expect(() => loads(`[${text}]`, options)).toThrow(/nesting limit/);
    }
  });

  it("count the levels of the tags that are not JavaScript's own", () => {
    const text = dumps(nest(500, (inner) => new Tuple([inner])));
    expect(dumps(loads(text))).toBe(text);
    expect(() => dumps(nest(501, (inner) => new Tuple([inner])))).toThrow(/With its tags/);
    expect(() => loads(`[${text}]`)).toThrow(/nesting limit/);
  });

  it('refuse to expand a doubling chain', () => {
    const chain = nest(60, (inner) => [inner, inner]);
    expect(dumps(chain).length).toBeLessThan(10_000);
    expect(() => dumps(chain, { mode: 'compat' })).toThrow(/growth limit/);
  });
});

describe('other encodings', () => {
  it('round in compat mode', () => {
    const value = {
      at: new Date(0),
      ids: new Set([1n]),
      by: new Map([[1, NaN]]),
      cost: new Money(5n),
      own: new (class {
        toJSON = () => 'mine';
      })(),
    };
    expect(dumps(value, { mode: 'compat' })).toBe(
      '{"at":"1970-01-01T00:00:00+00:00","ids":[1],"by":{"1":null},"cost":{"cents":5,"note":null},"own":"mine"}',
    );
    expect(loads(tag('set', '[]'), { mode: 'compat' })).toEqual({ __class__: 'set', __value__: [] });
  });

  it('throw for a loss unless it is allowed', () => {
    const value = { ok: new Map([[1n, Uint8Array.of(1)]]), cost: new Decimal('1.10') };
    expect(problemsOf(() => dumps(value, { encoding: 'superjson-js' }))).toEqual(['loss at $.cost']);
    expect(loads(dumps(value, { encoding: 'superjson-js', allowLoss: true }), { encoding: 'auto' })).toEqual({
      ...value,
      cost: 1.1,
    });
    expect(problemsOf(() => dumps([new Set()], { encoding: 'json' }))).toEqual(['refused at $[0]']);
  });

  it('notice lost field names, and keep a state that is not an object', () => {
    expect(() => dumps(new NamedTuple('P', { x: 1 }), { encoding: 'jsonpickle' })).toThrow(/field names/);
    const options = { encoding: 'jsonweb' };
    expect(loads(dumps(new Instance('Id', 5), options), options).state).toBe(5);
  });

  it('carry what has no native form', () => {
    const path = loads("PosixPath('a/b')", { syntax: 'python' });
    expect(path).toBeInstanceOf(Foreign);
    expect(dumps(path, { mode: 'compat' })).toBe('"a/b"');
    expect(problemsOf(() => dumps([new Foreign(read("b'a'", { syntax: 'python' }).value!)]))).toEqual([
      'loss at $[0]',
    ]);
  });
});

describe('user types', () => {
  it.each(['jsonplus', 'superjson-js', 'jsonweb'])('come back by class in %s', (encoding) => {
    const options = { encoding, types: [{ name: 'Money', class: Money }] };
    const value = [new Money(2n ** 60n, 'rent')];
    expect(loads(dumps(value, options), options)).toStrictEqual(value);
  });

  it.each(['jsonplus', 'superjson-js', 'jsonweb'])('come back by predicate in %s', (encoding) => {
    const symbols = {
      name: 'Symbol',
      test: (value) => typeof value === 'symbol',
      encode: Symbol.keyFor,
      decode: Symbol.for,
    };
    const options = { encoding, types: [symbols] };
    expect(loads(dumps([Symbol.for('a')], options), options)).toEqual([Symbol.for('a')]);
  });

  it("can take over one of jsonplus's own tags", () => {
    const types = [{ name: 'datetime', class: String, encode: String, decode: (text) => `at ${text}` }];
    expect(loads(dumps(new Date(0)), { types })).toBe('at 1970-01-01T00:00:00+00:00');
  });

  it('are not remembered between calls', () => {
    const types = [{ name: 'Money', class: Money, compat: ({ cents }) => `${cents}c` }];
    expect(dumps(new Money(5n), { types, mode: 'compat' })).toBe('"5c"');
    expect(loads(dumps(new Money(5n), { types: [{ name: 'Price', class: Money }] }))).toStrictEqual(
      new Instance('Price', { cents: 5n, note: undefined }),
    );
    expect(problemsOf(() => dumps({ a: [new Money(5n)], 'b c': () => 1 }))).toEqual([
      'unknown-type at $.a[0]',
      'unknown-type at $["b c"]',
    ]);
  });

  it('hold a cycle only when they can be made before their fields', () => {
    const money = new Money(1n);
    money.note = [money];
    const types = [{ name: 'Money', class: Money }];
    const back = loads(dumps(money, { types }), { types });
    expect(back.note[0]).toBe(back);
    expect(problemsOf(() => dumps(money, { types: [{ ...types[0], decode: () => money }] }))).toEqual([
      'cycle at $.note[0]',
    ]);
  });

  it.each([
    [{ fallback: (value) => value }, 'cycle at $[0]'],
    [{ fallback: () => new Money(1n) }, 'limit at undefined'],
    [{ fallback: () => JSON.parse('{') }, 'hook-failed at $[0]'],
    [{ types: [{ name: 'Map', class: Money }] }, 'bad-type at undefined'],
    [{ encoding: 'yaml' }, 'unknown-encoding at undefined'],
  ])('report a misuse of %o', (options, problem) => {
    expect(problemsOf(() => dumps([new Money(1n)], options))).toEqual([problem]);
  });

  it('have each hook and getter called once, also when a value is shared or refused', () => {
    const calls: string[] = [];
    const count = (name, result) => (calls.push(name), result);
    const types = [
      {
        name: 'Money',
        class: Money,
        encode: ({ note }) => count('encode', note),
        decode: (note) => count('decode', note),
      },
    ];
    const shared = {
      get money() {
        return count('get', new Money(1n, NaN));
      },
    };
    const text = dumps([shared, shared], { types });
    expect(problemsOf(() => dumps([shared, shared], { types, allowNan: false }))).toEqual([
      expect.stringMatching(/^refused/),
    ]);
    expect(problemsOf(() => loads(`[${text},${tag('Map', '1')}]`, { types }))).toEqual([
      'unloadable at $[1]',
    ]);
    expect(calls).toEqual(['get', 'encode', 'get', 'encode', 'decode']);
  });

  it('give the fallback the value and its path', () => {
    expect(dumps({ run: Math.max }, { fallback: (value, path) => `${value.name} at ${path}` })).toBe(
      '{"run":"max at $.run"}',
    );
  });
});

describe('loads of bad text', () => {
  it.each([
    [`{"a":[${tag('Map', '[1]')}]}`, 'unloadable at $.a[0]'],
    [`[${tag('Ref', '3')}]`, 'unloadable at $[0]'],
    [tag('Shared', `[0,${tag('Ref', '0')}]`), expect.stringMatching(/^unloadable/)],
    [`{"a":${tag('date', '"soon"')}}`, 'malformed-tag at $.a.__value__'],
    [undefined, 'bad-input at undefined'],
  ])('locates the fault in %s', (text, problem) => {
    expect(problemsOf(() => loads(text))).toEqual([problem]);
  });

  it('gives the line and column of a syntax error', () => {
    expect(() => loads('[1,\n ?]')).toThrow(/line 2, column 2/);
  });
});

describe('the classes', () => {
  it.each([
    [new Fraction(2, -6), '-1/3'],
    [new Decimal('1e3'), '1E+3'],
    [new TimeDelta({ seconds: -1.5 }), '-1 day, 23:59:58.500000'],
    [new DateTime('2021-07-01 12:00[Europe/Paris]'), '2021-07-01T12:00:00+02:00[Europe/Paris]'],
  ])('normalise %s', (value, text) => {
    expect(String(value)).toBe(text);
  });

  it.each([
    () => new Decimal('ten'),
    () => new UUID('12'),
    () => new Fraction(1, 0),
    () => new PlainDate('2023-02-29'),
    () => new DateTime('2021-07-01T12:00[No/Where]'),
    () => new NDArray('float64', [2], [1]),
  ])('refuse %s', (construct) => {
    expect(construct).toThrow(RangeError);
  });
});

it('JSON.stringify asks a collection for its toJSON', () => {
  class Pairs extends Map {
    toJSON() {
      return [...this];
    }
  }
  const value = [new Pairs([['a', 1]]), Object.assign([1], { toJSON: () => 'one' })];
  expect(dumps(value, { encoding: 'json-stringify' })).toBe(JSON.stringify(value));
});
