import { expect, test } from 'vitest';
import { opened } from '../testing/open.ts';

const open = (text, panes = {}, options = {}) =>
  opened(text, { releases: 'current', options: { classes: { '*': 'dataclass' }, ...options }, ...panes }).api;

const named = (remedy) =>
  remedy && [remedy.encoding, ...remedy.arguments, remedy.hook ?? []].flat().join(' ');
const brief = ({ status, remedy, cure }) => [status, named(remedy), named(cure)].filter(Boolean).join(' | ');

const CYCLE = "{'children': [{'siblings': [...]}]}";

// prettier-ignore
const CASES = [
  ["{'at': date(2031, 3, 9), 'n': Decimal('1')}", 'json', 'met | pydantic | json default function', 'met | jsonplus'],
  ["{'at': date(2031, 3, 9)}", 'django', 'met | pydantic | django', 'met | jsonplus'],
  ["{'box': (1, 2)}", 'json', 'met | json', 'met | jsonplus'],
  ["{'tags': {1}}", 'default-str', 'met | pydantic | json default function', 'met | jsonplus'],
  ["{'tags': {1}}", 'django', 'met | pydantic | django default function', 'met | jsonplus'],
  ["{1: Decimal('1')}", 'orjson', 'met | pydantic | orjson option=orjson.OPT_NON_STR_KEYS default function', 'met | jsonpickle keys=True'],
  ['{(1, 2): 3}', 'json', 'met | pydantic | json skipkeys=True', 'met | jsonpickle keys=True'],
  ['[np.int64(3)]', 'json', 'met | orjson option=orjson.OPT_SERIALIZE_NUMPY | json default function', 'met | jsonpickle'],
  ['[inf]', 'json', "met | pydantic config={'ser_json_inf_nan': 'strings'}", 'met | json | jsonplus allow_nan=True'],
  [CYCLE, 'json', 'unmet | jsonpickle-plain make_refs=False', 'met | jsonpickle'],
  ["{'a': <app.Foo object at 0x7f00>}", 'json', 'unknown | json default function', 'unknown | json-tricks'],
  ['({ tags: new Set([1]), id: 1n })', undefined, 'met | json-stringify replacer', 'met | superjson-js'],
  ['const a = {}; a.self = a; JSON.stringify(a)', undefined, 'unmet', 'met | superjson-js'],
  ['({ run() {} })', undefined, 'unmet | json-stringify', 'unmet | json-stringify'],
];

test.each(CASES)('the advice on %s beside %s', async (text, compat, anyReader, typesBack) => {
  const { recommendations } = await open(text, { compat }).advice();
  expect(recommendations.map(brief)).toEqual([anyReader, typesBack]);
});

test.each(CASES)('the advice on %s agrees with the Matrix', async (text, compat) => {
  const api = open(text, { compat });
  const { language, recommendations } = await api.advice();
  const ids = api
    .catalog()
    .encodings.flatMap(({ id, library }) => (library.language === language && id !== 'plain' ? id : []));
  const rows = await Promise.all(ids.map((id) => api.matrixRow(id)));
  if (rows.some(({ verdict }) => verdict === 'lossless')) expect(recommendations[1].status).toBe('met');
  for (const { remedy } of recommendations.filter(
    ({ remedy }) => remedy && named(remedy) === remedy.encoding,
  )) {
    const { encoding, verdict, changeCount } = remedy;
    expect(rows).toContainEqual(expect.objectContaining({ encoding, verdict, changeCount }));
  }
});

test.each([
  [CYCLE, 'cannot cure a cycle'],
  [CYCLE, 'calls any function that the text names'],
  ['{(1, 2): date(2031, 3, 9)}', 'never asked about keys'],
  ['[nan, {1}]', 'never sees a float'],
  ['array([nan])', 'NaN and the infinities become null'],
  ['[User(id=7)]', 'If User were a plain object, it would be refused.'],
  ['[(9007199254740993,)]', 'JSON.parse rounds the integer at $[0][0]'],
  ['[{1}, fetch()]', 'may need another branch'],
])('the advice on %s says: %s', async (text, words) => {
  expect(JSON.stringify(await open(text, { compat: 'json' }).advice())).toContain(words);
});

test.each([
  ["{'at': date(2031, 3, 9)}", "{'at': None}"],
  ['User(id=7)', 'User(id={1})'],
  ['(1,)', 'nan'],
  ['(1,)', '{(1, 2): 3}'],
  // No type tells this one from the others, so the specimen lacks it.
  ["b'a'", "b'\\xff'"],
])('a long list of %s with one %s gets the advice of a short one', async (usual, odd) => {
  const adviceOn = async (count) => {
    const items = Array(count).fill(usual).with(-2, odd);
    return (await open(`[${items.join()}]`, { compat: 'json' }).advice()).recommendations;
  };
  const [short, long] = [await adviceOn(3), await adviceOn(100)];
  expect(long.map(brief)).toEqual(short.map(brief));
  expect(JSON.stringify(long).match(/\$\[\d+\]/g)).toEqual(
    JSON.stringify(short)
      .replaceAll('$[1]', '$[98]')
      .match(/\$\[\d+\]/g),
  );
});

test('the advice on a long list counts all of its changes', async () => {
  const { recommendations } = await open(`[${'(1,),'.repeat(100)}]`, { compat: 'json' }).advice();
  expect(recommendations[0].remedy.changeCount).toBe(100);
});

test('a default function has a branch for each type in the value, and for no other', async () => {
  const { recommendations } = await open("[date(2031, 3, 9), time(7), {Decimal('1')}, User(id=7)]", {
    compat: 'json',
  }).advice();
  expect(recommendations[0].cure.code.match(/(?<=if ).*(?=:)/g)).toEqual([
    "type(obj).__name__ == 'User'",
    'isinstance(obj, (dt.date, dt.time))',
    'isinstance(obj, Decimal)',
    'isinstance(obj, (set, frozenset))',
  ]);
});

test('names from a payload stay strings in the code', async () => {
  const payload = JSON.stringify({ 'py/object': 'shop.Order', "a'); f() #\n": 1, class: 2 });
  const { recommendations } = await open(payload, { compat: 'json' }).advice();
  expect(recommendations[0].remedy.code).toContain(
    String.raw`{"a'); f() #\n": getattr(obj, "a'); f() #\n"), 'class': getattr(obj, 'class')}`,
  );
});

test('there is no advice on plain JSON, nor on a value that has been replaced', async () => {
  expect(await open('{"a": 1}').advice()).toBeUndefined();
  const api = open('[{1}]', { compat: 'json' });
  const pending = api.advice();
  api.analyse({ generation: 2, output: { exact: {}, compat: {} }, input: { content: '1', options: {} } });
  expect(await pending).toBeUndefined();
});
