import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodingById } from '../encodings/registry.ts';
import { dumps, loads, RoundtripError, write } from '../index.ts';
import { Findings } from '../value/problems.ts';
import { FromNative } from './from-native.ts';
import { readAsNodes, readAsTape } from './read-for-loads.ts';
import { fingerprint, nativeValues } from './testing/values.ts';
import { ToNative } from './to-native.ts';

// `dumps` prints a snapshot, and `loads` fills from a tape, with no nodes for the commonest values. These tests hold
// them to what the encodings' rules give for the nodes.

const some = (model) => fc.record(model, { requiredKeys: [] });
const types = fc.constantFrom(
  [
    {
      name: 'Pair',
      test: (value) => Array.isArray(value) && value.length === 2,
      encode: ([a, b]) => ({ a, b }),
      decode: (pair) => pair,
    },
  ],
  [{ name: 'datetime', class: Date, encode: Number, decode: String }],
  [{ name: 'set', class: Set, encode: (set) => [...set], decode: (items) => ({ items }) }],
);
const dumpsOptions = some({
  indent: fc.constantFrom(0, '\t', 'compact'),
  sortKeys: fc.boolean(),
  asciiOnly: fc.boolean(),
  escapeSlash: fc.boolean(),
  allowNan: fc.boolean(),
  floatPrecision: fc.nat(3),
  releases: fc.constantFrom('legacy', 'current'),
});
const loadsOptions = some({
  types,
  syntax: fc.constantFrom('json', 'json5', 'auto'),
  encoding: fc.constantFrom('auto', 'plain', 'jsonplus'),
  numbers: fc.constantFrom('float', 'decimal'),
});

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof RoundtripError) return undefined;
    throw error;
  }
}

function loadThroughNodes(text, options) {
  const { value, encoding, problems } = readAsNodes(text, options);
  if (!value || problems.some(({ severity }) => severity === 'error')) return undefined;
  const conversion = new ToNative(value, encoding === 'jsonplus', options.types);
  const native = conversion.run();
  return conversion.faults.length > 0 ? undefined : fingerprint(native);
}

describe('dumps', () => {
  it.each(['jsonplus', 'plain'])('gives the text that write gives as %s', (encoding) => {
    let written = 0;
    fc.assert(
      fc.property(nativeValues, dumpsOptions, some({ types }), (native, options, own) => {
        const findings = new Findings();
        const value = new FromNative(encodingById(encoding), own, findings).run(native);
        const expected = findings.errorCount > 0 ? undefined : write(value, encoding, options).text;
        expect(unlessRefused(() => dumps(native, { ...options, ...own, encoding }))).toBe(expected);
        if (expected) written++;
      }),
      { seed: 2, numRuns: 300 },
    );
    expect(written).toBeGreaterThan(200);
  });

  it('keeps a value that takes many pages of a snapshot', () => {
    const shared = { at: new Date(1) };
    const value = Array.from({ length: 3000 }, (_, id) => ({ [`k${id % 300}`]: new Set([id, shared]), id }));
    const wide = Object.fromEntries(value.map((record, id) => [`k${id}`, record]));
    expect(fingerprint(loads(dumps(wide, { indent: 1 })))).toBe(fingerprint(wide));
  });
});

describe('loads', () => {
  const slips = ['', ...'"\\,:[]{}0-.e9 \n'];
  const names = ['set', 'tuple', 'datetime', 'Decimal', 'namedtuple', 'Map', 'Ref', 'Shared', 'Crate', ''];
  const changes = fc.oneof(
    fc.constant((text) => text),
    fc.tuple(fc.nat(), fc.constantFrom(...slips)).map(([position, slip]) => (text) => {
      const at = position % text.length;
      return text.slice(0, at) + slip + text.slice(at + 1);
    }),
    fc.constantFrom(...names).map((name) => (text) => text.replace(/(?<="__class__": ?")\w*/, name)),
    fc
      .constantFrom('"more":1,$&', '"__value__":[],$&')
      .map((members) => (text) => text.replace('"__class__"', members)),
  );

  it('gives the value that read gives, and refuses what read refuses', () => {
    let taped = 0;
    fc.assert(
      fc.property(
        nativeValues,
        some({ indent: fc.nat(2) }),
        changes,
        loadsOptions,
        (native, layout, change, options) => {
          const text = change(dumps(native, layout));
          expect(unlessRefused(() => fingerprint(loads(text, options)))).toBe(
            loadThroughNodes(text, options),
          );
          if (readAsTape(text, options)) taped++;
        },
      ),
      { seed: 3, numRuns: 600 },
    );
    expect(taped).toBeGreaterThan(400);
  });

  it('follows a reference that comes before its value, into and out of a tag that only the library reads', () => {
    const tag = (name, payload) => `{"__value__":${payload},"__class__":"${name}"}`;
    const point = tag(
      'namedtuple',
      `{"name":"P","fields":["x","y"],"values":[${tag('Shared', '[0,[]]')},${tag('Ref', '1')}]}`,
    );
    const [first, { fields }, last] = loads(`[${tag('Ref', '0')},${point},${tag('Shared', '[1,{}]')}]`);
    expect(fields.x).toBe(first);
    expect(fields.y).toBe(last);
  });
});
