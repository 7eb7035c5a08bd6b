import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allEncodings } from '../encodings/registry.ts';
import { pythonValue } from '../testing/fixtures.ts';
import { asOpened } from '../testing/payloads.ts';
import { read, roundtrip, write } from '../index.ts';
import { pythonRepr } from '../syntax/python/print.ts';
import { make } from '../value/build.ts';
import { transform } from '../value/walk.ts';

const KEYS = [
  "'a'",
  "'é'",
  "''",
  "'1'",
  '2',
  'None',
  '(3,)',
  "'#num'",
  "'~b'",
  "'$oid'",
  "'py/id'",
  "'__class__'",
];
const JSON_LEAVES = [
  'None',
  'True',
  '7',
  '2.5',
  '-0.0',
  '1e+22',
  '9007199254740993',
  "'x'",
  String.raw`'\ud800'`,
];
const OTHER_LEAVES = [
  'nan',
  `'@"2024-05-17"'`,
  "b'Hi'",
  "bytearray(b'Hi')",
  "Decimal('1.10')",
  'Fraction(1, 3)',
  '(1-2j)',
  "UUID('12345678-1234-5678-1234-567812345678')",
  "ObjectId('507f1f77bcf86cd799439011')",
  "PosixPath('/a/b')",
  "PurePosixPath('a')",
  "re.compile('a', re.IGNORECASE)",
  'date(2024, 5, 17)',
  'time(9, 30, 0, 5)',
  'time(9, tzinfo=timezone.utc)',
  'datetime(2024, 5, 17, 9, 30, 15, 123000)',
  'datetime(2021, 10, 31, 2, fold=1)',
  'datetime(2024, 5, 17, tzinfo=timezone.utc)',
  'timedelta(days=-1, microseconds=5)',
  '{1, 2}',
  'frozenset({1})',
  'array([[1, 2]], dtype=int8)',
  'array(1.5)',
  "array([(1,), Decimal('1')], dtype=object)",
  "array(['2024-05-17', 'NaT'], dtype='datetime64[D]')",
  'np.float32(0.1)',
];

const { source } = fc.letrec((tie) => {
  const items = fc
    .array(tie('source'), { maxLength: 2 })
    .map((parts) => parts.map((part) => `${part},`).join(''));
  const members = fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), tie('source')), {
      maxLength: 2,
      selector: ([key]) => key,
    })
    .map((pairs) => `{${pairs.map((pair) => pair.join(': ')).join()}}`);
  const around = (inner, ...forms) =>
    fc.tuple(fc.constantFrom(...forms), inner).map(([form, text]) => form.replace('…', () => text));
  return {
    source: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(fc.constantFrom(...JSON_LEAVES), fc.constantFrom(...OTHER_LEAVES)),
      around(items, '[…]', '[…]', '(…)', 'deque([…], maxlen=5)'),
      around(members, '…', '…', 'OrderedDict(…)', 'defaultdict(list, …)'),
    ),
  };
});

/** A verdict's second opinion, which shares no code with it: `repr()`, without what the docs count as kept. */
function spelling(root) {
  const bare = transform(root, (value) => {
    if (value.kind === 'int') return { ...value, subtype: undefined };
    if ('zone' in value && value.zone?.kind === 'offset')
      return { ...value, zone: { kind: 'offset', library: 'datetime', seconds: value.zone.seconds } };
    if (value.kind !== 'dict') return value;
    const members = value.keys.map((key, index) => make('tuple', { items: [key, value.items[index]] }));
    const reprs = members.map((pair) => pythonRepr(pair)).sort();
    return make('opaque', { name: 'dict', text: `${value.factory} {${reprs.join()}}` });
  });
  return pythonRepr(bare);
}

test.each(allEncodings())('what $id calls lossless comes back the same, and opens the same', ({ id }) => {
  const kept = fc
    .sample(source, { seed: 1, numRuns: 300 })
    .map((text) => pythonValue(`[${text}]`))
    .map((value) => ({ value, trip: roundtrip(value, id) }))
    .filter(({ trip }) => trip.verdict === 'lossless');
  expect(kept.length).toBeGreaterThan(20);
  for (const { value, trip } of kept) {
    expect(spelling(trip.value)).toBe(spelling(value));
    // The library reads every fraction as a Decimal, which is the reader's choice here.
    const opened = read(write(value, id).text!, {
      encoding: id,
      numbers: id === 'jsonlib' ? 'decimal' : undefined,
    });
    expect(spelling(opened.value)).toBe(spelling(asOpened(value, id)));
  }
});
