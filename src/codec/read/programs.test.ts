import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read, roundtrip, write } from '../index.ts';
import { pythonRepr } from '../syntax/python/print.ts';
import { rowsOf } from '../testing/rows.ts';
import { readDocument } from './pipeline.ts';

const CURRENT = { releases: 'current' };
const reprOf = (source) => pythonRepr(read(source).value);
const said = (source) => read(source).problems.filter(({ severity }) => severity !== 'info');

/** Programs, and what real libraries wrote for their values under CPython 3.11. Null is a refusal. */
const RECORDED = rowsOf('testing/programs.jsonl', import.meta.url);

test.each(RECORDED)('$source', ({ source, texts, untold = [] }) => {
  const { value, syntax } = read(source);
  expect(syntax).toBe('python');
  for (const [encoding, text] of Object.entries(texts)) {
    const { certain } = roundtrip(value, encoding, CURRENT);
    expect([encoding, certain]).toEqual([encoding, !untold.includes(encoding)]);
    if (certain) expect(write(value, encoding, CURRENT).text ?? null).toBe(text);
  }
});

describe('the value', () => {
  test.each([
    ['a = [1]\nprint(json.dumps(a))\na.append(2)\nb = 2', '[1]', 'json.dumps(a)'],
    ["a = [1]\nprint('Got', a)\nprint('Done')\nb = a + a", '[1]', "print('Got', a)"],
    ['a = [1]\nconnect()\nb = a + a', '[1, 1]', 'b'],
    ['import requests\nrequests.post(url, json=[1])', '[1]', 'requests.post(url, json=[1])'],
    ["import json\nprint json.dumps({'a': 1})", "{'a': 1}", "json.dumps({'a': 1})"],
    ['>>> a = [1,\n...      2]\n>>> a\n[1, 2]\n>>> a * 2\n[1, 2, 1, 2]\n>>>', '[1, 2, 1, 2]', 'a * 2'],
    ['In [9]: for n in [3]:\n   ...:     a = [n]\n   ...:\n\nIn [10]: a\nOut[10]: [3]', '[3]', 'a'],
    [">>> ids = [1]\n>>> load(ids)\n{'id': 1}", "{'id': 1}", 'load(ids)'],
    [
      '>>> json.dumps({1})\nTraceback (most recent call last):\n  File "<stdin>", line 1\n    f(\nTypeError: no',
      '{1}',
      'json.dumps({1})',
    ],
    [
      'import json\njson.dumps({1})\nTraceback (most recent call last):\n  File "a.py"\nTypeError: no',
      '{1}',
      'json.dumps({1})',
    ],
  ])('of %j is %s', (source, repr, name) => {
    expect([reprOf(source), said(source)]).toEqual([repr, []]);
    expect(readDocument(source).assumptions).toMatchObject([{ kind: 'subject', name }]);
  });

  test('an argument that is not followed is said', () => {
    expect(said('import json\njson.dumps([1], default=mine)')).toMatchObject([
      { code: 'argument-not-followed', line: 2 },
    ]);
  });
});

test.each([
  ['a = [1, 2, 3]\n[0 < a.pop() < 9, 5 < 1 < a.pop(), a]', '[True, False, [1, 2]]'],
  ['y = 1\n[[y := n for n in [4, 5]], y]', '[[4, 5], 5]'],
  ['g = (n for n in [1, 2, 3])\n[2 in g, list(g)]', '[True, [3]]'],
  ['g = iter([0, 1, 2, 0, 3])\n[any(g), all(g), list(g)]', '[True, False, [3]]'],
])('%j does each thing as often, and as far, as Python does', (source, repr) => {
  expect(pythonRepr(read(source, { syntax: 'python' }).value)).toBe(repr);
});

describe('what is not known', () => {
  test.each([
    ["a = fetch()\n{'a': a.size + 1, 'b': 2}", 1, 5],
    ["a = [1]\nfill(a)\n{'a': a, 'b': 2}", 2, 1],
    ["a = []\nfor row in cursor:\n    a.append(row)\n{'a': a, 'b': 2}", 2, 1],
    ["a = 1\nif flag:\n    a = 2\n{'a': a, 'b': 2}", 2, 1],
    ["a = 1\n{'a': a / 0, 'b': 2}", 2, 7],
    ["a = 0\nok = any((a := n) for n in [1, 2])\n{'a': a, 'b': 2}", 2, 11],
    ["def f(n):\n    return f(n)\n{'a': f(1), 'b': 2}", 2, 12],
  ])('in %j has a warning at its cause, and leaves the rest', (source, line, column) => {
    const { value } = read(source);
    expect(value.items).toMatchObject([{ kind: 'opaque' }, { text: '2' }]);
    expect(said(source)).toMatchObject([{ severity: 'warning', line, column }]);
    expect(roundtrip(value, 'json').certain).toBe(false);
  });

  test.each([
    'datetime.now().isoformat()',
    'str(uuid4())',
    'random.randint(1, 6) + 1',
    "f'{time.time():.0f}'",
    'str(ObjectId())',
    'np.random.rand(2).tolist()',
    "list({'a', 'b'})",
  ])('%s is a stand-in', (source) => {
    const { value, assumptions } = read(`{'a': ${source}}`);
    expect(assumptions).toMatchObject([{ kind: 'stand-in' }]);
    expect(roundtrip(value, 'json')).toMatchObject({ verdict: 'lossless', certain: false });
  });

  test('a refusal of a stand-in is certain', () => {
    expect(roundtrip(read('[datetime.now()]').value, 'json')).toMatchObject({
      verdict: 'refused',
      certain: true,
    });
  });
});

test.each([
  "'ab' * 10**11",
  '3 ** 10**10',
  "s = 'a' * 10**7\nfor n in range(10**5):\n    s.upper()",
  'import json\na = [[[[0] * 999] * 999] * 999] * 999\nstr(a)',
  '1 << 10**10',
  'np.ones((10**6, 10**6))',
  '[0 for n in range(10**12)]',
  "f'{1:{10**11}}'",
  "s = 'ab'\nfor n in range(99):\n    s += s",
  'a = [1]\nfor n in range(2000):\n    a = [a]\na',
  'for a in range(999):\n    for b in range(999):\n        for c in range(999):\n            pass',
])('%j hits a limit', (source) => {
  expect(read(source).problems).toMatchObject([{ code: 'limit' }]);
});

test.each([
  'import duties are high',
  'Set x = 3 and then use x.',
  '[server]\nhost = "a"\nport = 80',
  'name = "a"\nport = 80',
  'name = Ada',
  'A=1\nB=$A',
  '2030-01-02 10:00:00 INFO retries = 3',
])('%j is not taken for Python', (text) => {
  expect(read(text).syntax).not.toBe('python');
});

test('a damaged program never throws', () => {
  const property = fc.property(
    fc.constantFrom(...RECORDED),
    fc.nat(),
    fc.nat(9),
    fc.constantFrom(...'([{,:*.\n "=', ''),
    ({ source }, pick, cut, put) => {
      const at = pick % source.length;
      const { value, problems } = read(source.slice(0, at) + put + source.slice(at + cut), {
        syntax: 'python',
      });
      expect(value ? write(value, 'plain').problems : problems[0]).toBeDefined();
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
