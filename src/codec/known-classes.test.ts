import { describe, expect, test } from 'vitest';
import { codeFor } from './code/generate.ts';
import { json } from './encodings/json.ts';
import { read, roundtrip, write, type EncodingId, type Value } from './index.ts';
import { NUMPY_2 } from './syntax/python/print.ts';
import { grade } from './testing/printed-cases.ts';
import { rowsOf } from './testing/rows.ts';

const classes = {
  '*': 'dataclass',
  Member: 'model',
  Level: 'value-enum',
  Tone: 'value-enum',
  Colour: 'enum',
} as const;

function valueOf(source: string): Value {
  const { value, problems } = read(source, { classes });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return value as Value;
}

/** Recorded by e2e/interop/record-reprs.ts. Each outcome has its grade, and then the real verdict and text. */
const recorded: [string, [EncodingId, string, string?, string?][]][] = rowsOf(
  'testing/printed.jsonl',
  import.meta.url,
);

describe('what real objects printed', () => {
  test.each(recorded)('%s', (source, outcomes) => {
    expect(NUMPY_2.repr(valueOf(source))).toBe(source);
    for (const [encoding, wanted, verdict, text] of outcomes) {
      const [result, said] = grade({
        source,
        classes,
        encoding,
        releases: 'current',
        verdict: verdict ?? '',
        text,
      });
      expect(result, `${encoding}: ${said}`).toBe(wanted);
      expect(wanted).not.toBe('wrong');
    }
  });
});

test.each([
  ["HttpUrl('https://example.com/')", '"https://example.com/"'],
  ["tensor(0.25, device='cuda:0')", '0.25'],
  ["<QueryDict: {'a': ['1', '2']}>", '{"a":["1","2"]}'],
  ["MultiDict([('a', 1), ('b', 2), ('a', 3)])", '{"a":[1,3],"b":2}'],
  ["[NaT, <NA>, Timestamp('2024-05-17 09:30:15.000000001')]", '[null,null,"2024-05-17T09:30:15.000000001"]'],
  ["KeyError('id')", '{"name":"KeyError","message":"id"}'],
  ["SecretStr('hunter2')", '"**********"'],
  ['namespace(a=1, me=namespace(...))', '{"a":1,"me":"[Circular]"}'],
  ["id=1 name='a'", '{"id":1,"name":"a"}'],
  ['<NA>', 'null'],
  ['<HTTPMethod.GET>', '"GET"'],
  ['re.IGNORECASE|re.DOTALL', '18'],
])('plain writes %s as %s', (source, text) => {
  expect(write(valueOf(source), 'plain').text).toBe(text);
});

test.each([
  ["ipaddress.ip_network('10.0.0.1/255.0.0.0', strict=False)", "IPv4Network('10.0.0.0/8')"],
  ["ip_address('0:0:0:0:0:ffff:1.2.3.4')", "IPv6Address('::ffff:102:304')"],
  ["pd.Timestamp(2024, 1, 2, tz='Europe/Paris')", "Timestamp('2024-01-02 00:00:00+0100', tz='Europe/Paris')"],
  ["pd.Timedelta('1h30min')", "Timedelta('0 days 01:30:00')"],
  ["pd.Timedelta(1.5, unit='D')", "Timedelta('1 days 12:00:00')"],
  ["pd.Period('2024Q1')", "Period('2024Q1', 'Q-DEC')"],
  ['relativedelta(weeks=1, hours=36)', 'relativedelta(days=+8, hours=+12)'],
  ["QueryDict('a=1&b=x+y&a=2')", "<QueryDict: {'a': ['1', '2'], 'b': ['x y']}>"],
  ["MultiDict({'a': [1, 2]})", "MultiDict([('a', 1), ('a', 2)])"],
  ["pydantic.HttpUrl('https://example.com')", "HttpUrl('https://example.com/')"],
  ["torch.device('cuda:1')", "device(type='cuda', index=1)"],
  ['types.SimpleNamespace(a=1)', 'namespace(a=1)'],
  ['http.HTTPStatus.NOT_FOUND', '<HTTPStatus.NOT_FOUND: 404>'],
])('the source %s makes %s', (source, repr) => {
  expect(NUMPY_2.repr(valueOf(source))).toBe(repr);
});

test.each([
  'Range(start=1, end=2)',
  "Index(name='a')",
  'Period(start=1, end=2)',
  'Json(a=1)',
  "Url(host='a')",
])("%s is the user's own class", (source) => {
  expect(valueOf(source)).toMatchObject({ kind: 'record', sort: 'dataclass' });
});

test.each([
  ["id=1 name='a'", 'json', 'refused', true],
  ["[gettext_lazy('a')]", 'json', 'refused', true],
  ["[gettext_lazy('a')]", 'django', 'changed', true],
  ['[torch.tensor([1.0])]', 'default-str', 'refused', false],
  ['[array([1, ...])]', 'default-str', 'refused', false],
  ['[<User: bob>]', 'default-str', 'changed', false],
  ["[FileNotFoundError(2, 'No such file')]", 'default-str', 'changed', false],
  ['[<mappingproxy object at 0x7f>]', 'json', 'refused', false],
] as const)('%s through %s is %s, with certain %s', (source, encoding, verdict, certain) => {
  expect(roundtrip(valueOf(source), encoding)).toMatchObject({ verdict, certain });
});

test('a key with several values is a warning where only one is written', () => {
  const { text, problems } = write(valueOf("<QueryDict: {'a': ['1', '2'], 'b': ['3']}>"), 'json');
  expect(text).toBe('{"a": "2", "b": "3"}');
  expect(problems).toMatchObject([{ code: 'values-dropped', message: expect.stringContaining('2 values') }]);
});

test('a refusal inside a known class has the path of its value', () => {
  expect(write(valueOf("SON([('a', {1})])"), 'json').problems).toMatchObject([{ path: '$.a' }]);
});

test('exceptions nested to the limit have a str()', () => {
  const source = `[${'ValueError('.repeat(990)}'a'${')'.repeat(990)}]`;
  expect(write(valueOf(source), 'default-str').text).toBe('["a"]');
});

test.each([
  ["dict_keys(['a'])", "value = dict.fromkeys(['a']).keys()"],
  ['namespace(a=1)', 'from types import SimpleNamespace'],
  ["Range(1, 5, '[)')", "Range(**{'lower': 1, 'upper': 5, 'bounds': '[)'})"],
  ['tensor([1], dtype=torch.int32)', 'tensor([1], dtype=torch.int32)'],
  ['<QuerySet [1]>', "value = '<QuerySet [1]>'"],
])('the code for %s has %s', (source, line) => {
  expect(codeFor(valueOf(source), json, []).python).toContain(line);
});
