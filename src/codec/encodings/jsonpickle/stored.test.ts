import { describe, expect, test } from 'vitest';
import type { RefValue } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { typeName } from '../../value/type-names.ts';
import { itemAt, storedIds, storedValue } from '../../testing/opening.ts';

const count = (from: number, length: number) =>
  `[${Array.from({ length }, (_, index) => from + index).join(', ')}]`;

/** The type and the preview, in which ↪ marks a reference; then any details that those do not show. */
const MEANINGS: Record<string, string | [string, object]> = {
  instance: ["Part (name='bolt', qty=4)", { kind: 'record', module: 'shop' }],
  'instance-slots': 'Slot (row=1, col=2)',
  'instance-state': ['Stateful (level=3)', { storage: 'state' }],
  enum: ['Color Color.RED', { kind: 'enum', module: 'shop' }],
  'enum-by-value': ['Color Color(1)', { kind: 'enum', module: 'shop' }],
  'shared-list': "dict {'meta': {'n': 1}, 'a': [1], 'b': ↪ [1]}",
  'shared-after-tuple': "list [(1,), {2}, b'x', [1], ↪ [1]]",
  'cycle-list': 'list [1, ↪ [1, ',
  'cycle-dict': "dict {'a': 1, 'self': ↪ {'a': 1, ",
  'cycle-instances': "Node (name='a', next=(name='b', next=↪ (name='a', ",
  'shared-after-state': "list [(level=3), (name='bolt', qty=4), ↪ (name='bolt', qty=4)]",
  'keys-true': "dict {'json://x': 'd', 'k': 'e', 1: 'a', (1, 2): 'b', None: 'c'}",
  base85: "bytes b'\\x00\\xffHello'",
  'quoted-printable': "bytes b'\\x00\\xffHi'",
  defaultdict: ["defaultdict {'a': [1]}", { factory: 'builtins.list' }],
  counter: "Counter {'a': 2}",
  'type-function-module': [
    'list [builtins.int, posixpath.join, json]',
    { items: [{ role: 'type' }, { role: 'function' }, { role: 'module' }] },
  ],
  iterator: 'iter (py/reduce=builtins.iter, args=([1, 2],), state=0)',
  'pytz-utc': 'datetime 2020-01-02 00:00:00+00:00',
  'pytz-zone': 'datetime 2021-07-01 12:00:00+02:00 Europe/Paris',
  'dateutil-offset': 'datetime 2020-01-02 00:00:00+01:00',
  'v1-shared-list': "dict {'meta': {'n': 1}, 'a': [1], 'b': ↪ [1]}",
  'v1-null-state': 'complex (1+2j)',
  'v0.9-bytes-newline': "bytes b'\\x00\\xffHi'",
  'v0.9-builtin-name': 'frozenset {1}',
  'v0.9-padded-reduce': 'Decimal 1.10',
  repr: 'date 2020-01-02',
  'numpy-ext-small': 'ndarray [[1, 2], [3, 4]] uint8',
  'numpy-ext-scalar': 'np.float32 1.5',
  'numpy-ext-large': `ndarray ${count(0, 20)} int16`,
  'numpy-ext-fortran': [`ndarray [${count(0, 6)}, ${count(6, 6)}, ${count(12, 6)}] uint8`, { fortran: true }],
  'numpy-ext-view': 'ndarray [2, 4] int16',
  'pandas-ext-dataframe':
    "DataFrame (index=['a', 'b'], columns={'qty': [1, 2], 'kg': [0.5, 1.5]}, dtypes={'qty': 'int64', 'kg': 'float64'})",
  'numpy-fortran': ['ndarray [[1, 2, 3], [4, 5, 6]] uint8', { fortran: true }],
};

describe('stored jsonpickle payloads', () => {
  const rows = [
    ...Object.entries(MEANINGS).map(([name, meaning]) => [`jsonpickle/read-${name}`, meaning] as const),
    ['jsonpickle-plain/read-instance', "dict {'name': 'bolt', 'qty': 4}"] as const,
  ];

  test('every one has a meaning', () => expect(rows.map(([id]) => id)).toEqual(storedIds('jsonpickle')));

  test.each(rows)('%s', (id, meaning) => {
    const [text, details] = typeof meaning === 'string' ? [meaning, {}] : meaning;
    const value = storedValue(id);
    const shown = `${typeName(value)} ${preview(value, 400)}`;
    expect(id.includes('cycle') ? shown.slice(0, text.length) : shown).toBe(text);
    expect(value).toMatchObject(details);
  });

  test.each([
    ['shared-list', [2], [1]],
    ['shared-after-tuple', [4], [3]],
    ['shared-after-state', [2], [1]],
    ['v1-shared-list', [2], [1]],
    ['cycle-list', [1], []],
    ['cycle-dict', [1], []],
    ['cycle-instances', [1, 1], []],
  ])('in %s, %j is the very object at %j', (name, place, target) => {
    const value = storedValue(`jsonpickle/read-${name}`);
    expect((itemAt(value, ...place) as RefValue).target).toBe(itemAt(value, ...target));
  });
});
