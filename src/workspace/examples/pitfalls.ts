import { documentOf, type Example } from './example.ts';

export const PITFALLS: Example[] = [
  {
    id: 'django-microseconds',
    title: 'Django cuts microseconds',
    point:
      'Django’s encoder keeps three digits of a second’s fraction and drops the rest, without rounding. These two moments differ, but are written as the same text. A cursor or a lookup made from it no longer matches the row.',
    topics: ['Python', 'Django'],
    document: documentOf(
      `{
  'created': datetime(2031, 3, 9, 7, 30, 15, 123001),
  'updated': datetime(2031, 3, 9, 7, 30, 15, 123999),
}`,
      { compat: 'django' },
    ),
  },
  {
    id: 'integer-keys',
    title: 'Integer keys and tuples change silently',
    point:
      "`json.dumps` raises nothing here, yet the keys come back as strings and the tuple as a list. Worse, `404` and `'404'` become one key, so a value is gone.",
    topics: ['Python', 'json.dumps'],
    document: documentOf(
      `{
  'counts': {200: 9120, 404: 31, '404': 2},
  'size': (1920, 1080),
}`,
      { compat: 'json' },
    ),
  },
  {
    id: 'json-stringify-set',
    title: 'JSON.stringify empties a Set',
    point:
      '`JSON.stringify` raises nothing here, yet the Set and the Map come out as `{}`, the Date as a string, `NaN` as `null`, and `coupon` is gone. superjson keeps them all. What `console.log` prints for this value can be pasted too.',
    topics: ['JavaScript', 'JSON.stringify', 'superjson'],
    document: documentOf(
      `const order = {
  placed: new Date('2031-03-09T07:30:00Z'),
  labels: new Set(['gift']),
  stock: new Map([['mug', 2]]),
  weight: NaN,
  coupon: undefined,
};
order.labels.add('fragile');

JSON.stringify(order);`,
    ),
  },
  {
    id: 'short-program',
    title: 'A program, as a question would show it',
    point:
      'Paste the code and not only its value. Nothing is run, yet the class says what `Order` is, and the `json.dumps` call sets the Compat pane. With `default=str` the whole order becomes one string: try `asdict(order)` in the call.',
    topics: ['Python', 'dataclass', 'default=str'],
    document: documentOf(
      `import json
from dataclasses import asdict, dataclass, field
from datetime import date, timedelta
from decimal import Decimal

@dataclass
class Order:
    due: date
    prices: list = field(default_factory=list)

order = Order(date(2031, 3, 9) + timedelta(days=30))
for count in (1, 3):
    order.prices.append(Decimal('4.50') * count)

print(json.dumps(order, default=str, indent=2))`,
    ),
  },
  {
    id: 'zero-d-array',
    title: 'A 0-d array against a scalar',
    point:
      'numpy tells an array with no dimensions from a scalar, and json_tricks does not keep them apart. The 0-d array comes back as a numpy scalar, and the scalar as a Python float. Only the array with a dimension is unchanged.',
    topics: ['Python', 'json_tricks', 'numpy'],
    document: documentOf(
      `{
  'zero_d': array(0.5, dtype=float32),
  'scalar': np.float32(0.5),
  'vector': array([0.5], dtype=float32),
}`,
      { exact: 'json-tricks' },
    ),
  },
  {
    id: 'bare-nan',
    title: 'NaN is not JSON',
    point:
      '`json.dumps`, and jsonplus with `allow_nan=True`, write `NaN` and `Infinity` as bare words, which `JSON.parse` and other strict readers reject. jsonplus’s compat mode writes `null` instead: valid, but the two can no longer be told apart.',
    topics: ['JSONC', 'floats'],
    document: documentOf(
      `{
  // From a training run that diverged
  "loss": [0.42, Infinity, NaN],
}`,
      { compat: 'jsonplus-compat', library: { jsonplus: { allow_nan: true } } },
    ),
  },
];
