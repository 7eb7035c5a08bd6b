import { describe, expect, test } from 'vitest';
import { diff, read, roundtrip, write } from './index.ts';
import { pythonRepr } from './syntax/python/print.ts';

// Each expectation is what the real library did, under CPython 3.11 and the current releases.

function predict(source, encoding, library) {
  const { value } = read(source, { classes: { Pupil: 'dataclass', Ratio: 'value-enum', Access: 'enum' } });
  const options = { releases: 'current', library };
  const { verdict, certain, problems } = roundtrip(value, encoding, options);
  const message = problems.map((problem) => problem.message).join(' ');
  return { text: write(value, encoding, options).text, verdict, certain, message };
}

describe('a pasted repr', () => {
  test.each([
    '(1, 2)',
    '[(1, 2), (3, 4)]',
    '<built-in function len>',
    '{<built-in function len>: 1}',
    '{<generator object <genexpr> at 0x7f927db67d30>: 1}',
    '<2 * Days>',
    '{Ellipsis: 1}',
    "{2: 'a', True: 'b'}",
    '{NotImplemented: 1}',
    "{HttpUrl('https://example.com/'): 1}",
    "dtype([('a', '<i8')])",
    'tzoffset(None, 0)',
  ])('%s is Python, and is read whole', (source) => {
    const { syntax, value, problems } = read(source);
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect([syntax, pythonRepr(value)]).toEqual(['python', source]);
  });

  test.each(['0    1\n1    2\ndtype: int64', "['a']\nCategories (1, str): ['a']"])(
    '%j is named',
    (source) => {
      expect(read(source).problems).toMatchObject([
        { code: 'other-format', message: expect.stringContaining('pandas') },
      ]);
    },
  );
});

test.each([
  ['[tzoffset(None, 0)]', 'default-vars', {}, 'TypeError'],
  ['[NaT]', 'ejson-relaxed', {}, 'AssertionError'],
  ["{'v': ChainMap({'a': 1})}", 'geojson', {}, 'ValueError'],
  ['ImmutableList([1])', 'jsonte', { array_websafety: 'exception' }, 'RuntimeError'],
  ['[<Ratio.HALF: 0.75>]', 'superjson-py', {}, 'ValueError'],
  ['[<Access.READ|WRITE: 3>]', 'json-tricks', {}, 'KeyError'],
  ['import enum\nclass Bit(enum.IntFlag):\n    A = 1\n[Bit.A]', 'ejson-relaxed', {}, 'RecursionError'],
  ['{dict_values([]): 1}', 'jsonpickle', { keys: true }, 'TypeError'],
])('%j makes %s with %j raise %s', (source, encoding, library, exception) => {
  expect(predict(source, encoding, library)).toMatchObject({
    certain: true,
    message: expect.stringContaining(exception),
  });
});

test.each([
  ['[tzoffset(None, 0)]', 'json-tricks-primitives', {}, '[{"_name": null, "_offset": 0.0}]'],
  ['[<Ratio.HALF: 0.75>]', 'ejson-canonical', {}, '[{"$numberDouble": "<Ratio.HALF: 0.75>"}]'],
  ['[<Ratio.HALF: 0.75>]', 'jsonlib', {}, '[<Ratio.HALF: 0.75>]'],
  ['{<HTTPMethod.GET>: 1}', 'jsonlib', {}, '{"GET":1}'],
  ["{<HTTPMethod.GET>, 'A'}", 'json-tricks', {}, '{"__set__": ["A", "GET"]}'],
  ['frozenset([3, 1, 2])', 'pydantic', {}, '[1,2,3]'],
  ['ids = {3, 1}', 'pydantic', {}, '[1,3]'],
  ['{3, 1}', 'pydantic', {}, '[3,1]'],
  ["data = {'a': 1}\ndata.pop('a')\nvalue = [data]", 'json', {}, '[{}]'],
  ["data = {'a': 1}\ndata.pop('a')", 'json', {}, '1'],
  ["value = '{}'.format(1)", 'json', {}, '"1"'],
  ['import uuid\nids = [uuid.UUID(int=5)]\nv = {n: 1 for n in [2]}', 'json', {}, '{"2": 1}'],
  ['value = 0x1f', 'json', {}, '31'],
  ["[Timedelta('0 days 01:30:00')]", 'pydantic', { ser_json_temporal: 'milliseconds' }, '[5.4]'],
])('%j in %s with %j is %s', (source, encoding, library, text) => {
  expect(predict(source, encoding, library)).toMatchObject({ text, certain: true });
});

test.each([
  ["{'v': uname_result(system='Linux', node='a')}", 'jsonte', { array_websafety: 'exception' }],
  ['{ImmutableMultiDict([]): 1}', 'jsonpickle', { keys: true }],
  ["tags = set(['b', 'a'])", 'pydantic', {}],
  ['import numpy as np\nnp.array([]).mean()', 'jsonpickle', {}],
  ["array([(1, 2.5)], dtype=[('a', '<i4'), ('b', '<f8')])", 'ndarray-base64', {}],
  ['[<Access: 0>]', 'ejson-relaxed', {}],
  ['Pupil(id=3)', 'jsonweb', {}],
])('%j does not settle what %s does with %j', (source, encoding, library) => {
  expect(predict(source, encoding, library).certain).toBe(false);
});

test("a class in jsonweb's own payload has its decorators", () => {
  const { value } = read('{"id": 3, "__type__": "Pupil"}', { encoding: 'jsonweb' });
  expect(roundtrip(value, 'jsonweb')).toMatchObject({ verdict: 'lossless', certain: true });
});

test("the legacy jsonpickle stores a Regex's flag by name, as CPython 3.11.2 does", () => {
  const { text } = write(read("Regex('a', re.IGNORECASE)").value, 'jsonpickle');
  expect(text).toContain('[{"py/type": "re.RegexFlag"}, "IGNORECASE"]');
  expect(pythonRepr(read(text).value)).toBe("Regex('a', re.IGNORECASE)");
});

test('json_tricks reads any compact 0-d array of bools as true', () => {
  const options = { releases: 'current', library: { ndarray_compact: true } };
  const { value } = roundtrip(read('array(False)').value, 'json-tricks', options);
  expect(diff(read('np.True_').value, value)).toEqual([]);
});
