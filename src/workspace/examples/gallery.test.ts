import { describe, expect, test } from 'vitest';
import { createApi } from '../../../worker/api.ts';
import type { Pane } from '../../../worker/protocol.ts';
import { allEncodings } from '../../codec/encodings/registry.ts';
import { SYNTAX_IDS } from '../../codec/value/ids.ts';
import type { InputDocument, PlaygroundDocument } from '../document.ts';
import { documentPartFor } from '../links/share.ts';
import { requestFor } from '../request.ts';
import { findExample, GALLERY, searchGallery } from './gallery.ts';

const EXAMPLES = GALLERY.flatMap(({ examples }) => examples);

/** What the page shows for a document. */
function show(document: PlaygroundDocument, secrets = {}) {
  const api = createApi();
  const report = api.analyse(requestFor(document, { generation: 1, preferRecovered: false, secrets }));
  const changes = (list: Pane | 'comparison') =>
    api
      .changeRows(list, 0, 99)
      .rows.map(({ path, before, after }) => `${path}: ${before?.type ?? '-'} > ${after?.type ?? '-'}`);
  const pane = (name: Pane) => ({
    ...report.outputs?.[name],
    changes: changes(name),
    json: () => JSON.parse(report.outputs![name].window.text),
  });
  return {
    api,
    input: report.input,
    text: document.input.content as string,
    problems: api.problemRows(0, 99).rows,
    types: Object.fromEntries(api.valueRows(0, 99).rows.map(({ label, type }) => [label, type])),
    comparison: () => changes('comparison'),
    exact: pane('exact'),
    compat: pane('compat'),
    with: (input: Partial<InputDocument>, passwords = {}) =>
      show({ ...document, input: { ...document.input, ...input } }, passwords),
  };
}

const open = (id: string) => show(findExample(id)!.document);

/** The point that each example makes. Links name these ids, so none is ever taken away. */
const CLAIMS: Record<string, (shown: ReturnType<typeof show>) => void> = {
  'datetime-not-serializable'({ exact, compat }) {
    expect(compat.refusal).toMatchObject({ path: '$.issued', exception: 'TypeError', count: 2 });
    expect(exact).toMatchObject({ encoding: 'jsonplus', verdict: 'lossless' });
  },
  'default-str'({ compat }) {
    expect(compat.changes).toEqual(['$.issued: datetime > str', '$.total: Decimal > str']);
  },
  'short-program'({ input, text }) {
    expect(input.assumptions.first).toMatchObject([{ call: { encoding: 'default-str', layout: 2 } }]);
    const { document } = findExample('short-program')!;
    const shown = show({ ...document, compat: 'default-str' });
    expect(shown.compat.json()).toMatch(/^Order\(due=/);
    expect(shown.with({ content: text.replace('(order,', '(asdict(order),') }).compat.json()).toEqual({
      due: '2031-04-08',
      prices: ['4.50', '13.50'],
    });
  },
  'type-tags'({ input, types, api }) {
    expect(input.syntax).toBe('json');
    expect(types).toMatchObject({ issued: 'datetime', total: 'Decimal' });
    expect(api.tagRows(0, 9).total).toBe(2);
  },
  'tag-collision'(shown) {
    expect(shown.exact.verdict).toBe('unreadable');
    expect(shown.exact.json().ticket.__class__).toBe('economy');
    expect(shown.with({ content: shown.text.replace('__class__', 'class') }).exact.verdict).toBe('lossless');
  },
  'big-id'({ text, exact, problems }) {
    expect(exact.window?.text).toContain('9007199254740993');
    expect(JSON.parse(text).reply).toBe(JSON.parse(text).post);
    expect(problems).toContainEqual(expect.objectContaining({ code: 'unsafe-integer', path: '$.reply' }));
  },
  cycle({ exact, compat }) {
    expect(compat.refusal?.exception).toBe('ValueError');
    expect(exact.verdict).toBe('lossless');
    expect(exact.json().children[0].siblings).toEqual({ 'py/id': 1 });
  },
  'django-microseconds'({ exact, compat }) {
    expect(exact.json().created).not.toEqual(exact.json().updated);
    expect(compat.json()).toEqual({ created: '2031-03-09T07:30:15.123', updated: '2031-03-09T07:30:15.123' });
  },
  'integer-keys'({ compat }) {
    expect(compat.changes).toEqual([
      '$.counts[200]: int > str',
      '$.counts[404]: int > -',
      '$.size: tuple > list',
    ]);
  },
  'json-stringify-set'({ input, exact, compat, types }) {
    expect([input.syntax, exact.encoding, exact.verdict]).toEqual(['javascript', 'superjson-js', 'lossless']);
    expect(compat.json()).toEqual({
      placed: '2031-03-09T07:30:00.000Z',
      labels: {},
      stock: {},
      weight: null,
    });
    expect(compat.changes).toContain('$.labels: Set > object');
    expect(types).toMatchObject({ $: 'object', placed: 'Date', weight: 'number' });
  },
  'zero-d-array'({ exact }) {
    expect(exact.changes).toEqual(['$.zero_d: ndarray > np.float32', '$.scalar: np.float32 > float']);
  },
  'bare-nan'({ exact, compat }) {
    expect(exact.window?.text).toMatch(/Infinity,\s+NaN/);
    expect(exact.json).toThrow(SyntaxError);
    expect(compat.json()).toEqual({ loss: [0.42, null, null] });
  },
  'pydantic-any'({ compat }) {
    expect(compat.json()).toEqual({ trial: 'P30D', price: '9.90', regions: ['eu'], quota: null });
  },
  'orjson-keys'({ compat }) {
    expect(compat.refusal).toMatchObject({ exception: 'TypeError', count: 2 });
    expect(compat.refusal?.reason).toContain('OPT_NON_STR_KEYS');
  },
  'flask-http-dates'({ compat }) {
    expect(Object.entries(compat.json())).toEqual([
      ['due', 'Tue, 01 Apr 2031 00:00:00 GMT'],
      ['sent', 'Sat, 08 Mar 2031 22:30:00 GMT'],
    ]);
  },
  'default-vars'(shown) {
    expect(shown.compat.refusal).toMatchObject({ path: '$.joined', count: 1 });
    expect(shown.with({ content: "SimpleNamespace(user='mika')" }).compat.json()).toEqual({ user: 'mika' });
  },
  'celery-message'({ exact, api }) {
    expect(exact).toMatchObject({ encoding: 'kombu', verdict: 'lossless' });
    expect(api.tagRows(0, 9).total).toBe(2);
  },
  'dynamodb-items'({ compat }) {
    const item = { pk: 'order#1042', total: 19.9, tags: ['gift'], address: { city: 'Turku' } };
    expect(compat.json()).toEqual({ Items: [item], Count: 1 });
  },
  'jsonte-escaping'({ exact }) {
    expect(exact.json()).toEqual({ price: { '#num': '4.20' }, '~#num': 'a channel name' });
    expect(exact.verdict).toBe('lossless');
  },
  'superjson-python'({ exact }) {
    expect(exact.json().recent).toEqual({ '$collections.deque': [3, 5, 8] });
    expect(exact.changes).toEqual(['$.origin: tuple > list']);
  },
  'superjson-javascript'({ types }) {
    expect(types).toMatchObject({ seen: 'Date', roles: 'Set', views: 'BigInt' });
  },
  'stringify-losses'({ input, exact, compat }) {
    expect([input.encoding, exact.verdict]).toEqual(['devalue', 'lossless']);
    expect(compat.json()).toEqual({ ids: {}, stock: {}, seen: '2031-03-09T07:30:00.000Z' });
  },
  'flatted-cycle'({ input, exact, compat }) {
    expect([input.encoding, exact.verdict]).toEqual(['flatted', 'lossless']);
    expect(compat.refusal).toMatchObject({ path: '$.members[0].team', exception: 'TypeError' });
  },
  'sveltekit-data'({ input, compat }) {
    expect(input.encoding).toBe('devalue');
    expect(compat.json().nodes[1].data).toEqual({
      title: 'Tide tables',
      posted: '2031-03-09T07:30:00+00:00',
      comments: { value: [{ by: 'mika', likes: 4 }] },
    });
  },
  'jsonweb-objects'({ types, compat }) {
    expect(types.shelf).toBe('Shelf');
    expect(compat.json()).toEqual({ title: 'Tide Tables', shelf: { row: 4 } });
  },
  'base64-array'({ exact, compat }) {
    expect(exact).toMatchObject({ encoding: 'ndarray-base64', verdict: 'lossless' });
    expect(compat.json().flat()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(compat.changes).toEqual(['$: ndarray > list']);
  },
  'feel-strings'({ types }) {
    expect(types).toMatchObject({ start: 'date', notice: 'timedelta', contact: 'str' });
  },
  'geojson-rounding'({ exact }) {
    expect(exact.json().coordinates).toEqual([4.895167912, 52.370215734]);
    expect(exact.changes).toHaveLength(2);
    expect(exact.verdict).toBe('changed');
  },
  'mongo-shell'({ exact, compat }) {
    expect(exact.verdict).toBe('lossless');
    expect(compat.changes).toEqual(['$.views: Int64 > number']);
  },
  'log-lines'({ compat }) {
    expect(compat.json().map(({ ms }: { ms: number }) => ms)).toEqual([12, 348, 2051]);
  },
  'wrapped-payload'({ input, types }) {
    expect(input.steps.map(({ id }) => id)).toEqual(['base64', 'gzip', 'utf-8', 'json', 'jsonpickle']);
    expect(types.window).toBe('tuple');
  },
  'broken-json'({ input, problems }) {
    expect(input).toMatchObject({ state: 'partial', fixable: 3 });
    expect(problems.map(({ code }) => code)).toEqual(['missing-comma', 'curly-quotes', 'truncated']);
  },
  compare({ comparison }) {
    expect(comparison()).toEqual(['$.id: int > str', '$.steps[0]: - > str']);
  },
  yaml({ compat }) {
    expect(compat.json().web).toMatchObject({
      replicas: 3,
      version: 1.1,
      countries: ['SE', 'NO'],
      ports: ['22:22'],
    });
  },
  'jsn-build'(shown) {
    const release = { optimise: true, flags: 9 };
    expect(shown.compat.json().release).toEqual({ ...release, compiler: 'gcc', output: 'bin/viewer' });
    const onWindows = shown.with({ platform: 'windows' }).compat.json().release;
    expect(onWindows).toEqual({ ...release, compiler: 'msvc', output: 'viewer.exe' });
  },
  'srjson-prompts'(shown) {
    expect(shown.input.questions).toEqual([
      { path: 'db.user', secret: false },
      { path: 'db.pass', secret: true },
    ]);
    const answered = shown.with({ answers: { 'db.user': 'ada' } }, { 'db.pass': 'hunter2' });
    expect(answered.compat.json().url).toBe('pg://ada:********@db.internal');
  },
  json5({ compat }) {
    expect(compat.json()).toEqual({ label: 'Say "hello"', alpha: 255, scale: 0.5, layers: ['grid', 'text'] });
  },
  rson({ compat }) {
    expect(compat.json()).toMatchObject({
      styles: { body: { font: 'Source Serif', size: 11 } },
      columns: '[1, 2]',
    });
  },
  'rson-early'({ compat }) {
    expect(compat.json()).toEqual({ name: 'report', columns: [1, 2], margins: { top: 20, bottom: 25 } });
  },
  'rson-draft'({ compat }) {
    expect(compat.json()).toEqual({
      server: { host: 'db.internal', port: 5432 },
      folders: ['C:\\new\\data', 'D:\\backup'],
    });
  },
};

test('every example has a claim, and every claim an example', () => {
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(Object.keys(CLAIMS).sort());
});

describe.each(EXAMPLES)('$id', ({ id, point }) => {
  test('makes its point', () => {
    expect.hasAssertions();
    CLAIMS[id](open(id));
  });

  test('says so in two or three sentences, and has no error but on purpose', () => {
    expect(point.match(/\.( |$)/g)?.length).toBeOneOf([2, 3]);
    expect(open(id).input.state).toBe(id === 'broken-json' ? 'partial' : 'good');
  });
});

test('every syntax and every exact encoding is shown', () => {
  const shown = EXAMPLES.map(({ id }) => open(id));
  expect(new Set(shown.map(({ input }) => input.syntax))).toEqual(new Set(SYNTAX_IDS));
  expect(shown.map(({ exact }) => exact.encoding)).toEqual(
    expect.arrayContaining(
      allEncodings()
        .filter(({ role }) => role === 'exact')
        .map(({ id }) => id),
    ),
  );
});

test.each([
  ['datetime-not-serializable', { step: 1, steps: 6, next: 'default-str' }],
  ['cycle', { step: 6, steps: 6, back: 'big-id' }],
  ['json5', undefined],
])('the place of %s in the lesson', (id, lesson) => {
  expect(findExample(id)!.lesson).toEqual(lesson);
});

test.each([
  ['DJANGO  cuts', ['django-microseconds']],
  ['2^53', ['big-id']],
  ['json-tricks scalar', ['zero-d-array']],
  ['ObjectId', ['mongo-shell']],
  ['(.*', []],
])('searching for %j', (query, ids) => {
  expect(searchGallery(query).flatMap(({ examples }) => examples.map(({ id }) => id))).toEqual(ids);
});

test('an example is shared by its id until it is changed', () => {
  const example = findExample('cycle')!;
  expect(documentPartFor({ ...example.document }, example)).toBe('example=cycle');
  expect(documentPartFor({ ...example.document, compat: 'plain' }, example)).toMatch(/^v2=/);
});
