import { documentOf, type Example } from './example.ts';

const INVOICE = `{
  'invoice': 1042,
  'issued': datetime(2031, 3, 9, 7, 30),
  'total': Decimal('12.50'),
}`;

/** In the order of Next. */
export const LESSON: Example[] = [
  {
    id: 'datetime-not-serializable',
    title: 'datetime is not JSON serializable',
    point:
      'JSON has no dates, so Python’s `json.dumps` raises a `TypeError` at `$.issued`. Compat marks each value that it refuses. Exact shows jsonplus writing the same data with nothing lost.',
    topics: ['Python', 'json.dumps'],
    document: documentOf(INVOICE, { compat: 'json' }),
  },
  {
    id: 'default-str',
    title: 'default=str hides the error',
    point:
      'The usual fix turns whatever JSON lacks into a string. Nothing raises now, but the date and the amount both come back as `str`. The Diff tab lists what the reader really gets.',
    topics: ['Python', 'default=str'],
    document: documentOf(INVOICE, { compat: 'default-str' }),
  },
  {
    id: 'type-tags',
    title: 'Tags keep the type',
    point:
      'An exact encoding wraps each such value in an object that names its type. This input is ordinary JSON, yet it is read as a datetime and a Decimal. The Tags tab shows how each one resolved.',
    topics: ['JSON', 'jsonplus'],
    document: documentOf(`{
  "invoice": 1042,
  "issued": {
    "__class__": "datetime",
    "__value__": "2031-03-09T07:30:00"
  },
  "total": {
    "__class__": "Decimal",
    "__value__": "12.50"
  }
}`),
  },
  {
    id: 'tag-collision',
    title: 'A key that collides with a tag',
    point:
      'Tags share the document with your own keys. jsonplus writes this `__class__` key as it is, then takes it for a tag and fails to read its own text. Rename the key, and the verdict turns lossless.',
    topics: ['Python', 'jsonplus'],
    document: documentOf(
      `{
  'passenger': 'Noor',
  'ticket': {'__class__': 'economy', 'seat': '14C'},
}`,
      { exact: 'jsonplus', compat: 'json' },
    ),
  },
  {
    id: 'big-id',
    title: 'An id past 2^53',
    point:
      'Both ids are valid JSON, and Python keeps every digit. JavaScript reads each number as a float, so there the two become one and the same. The Problems tab warns of it; a string is the safe way to send an id.',
    topics: ['JSON', 'JavaScript', 'integers'],
    document: documentOf(`{
  "post": 9007199254740992,
  "reply": 9007199254740993
}`),
  },
  {
    id: 'cycle',
    title: 'A value that contains itself',
    point:
      'JSON is a tree, so `json.dumps` refuses a cycle with a `ValueError`. jsonpickle writes a `py/id` that points back, and the cycle survives. The Matrix tab shows what the other libraries do.',
    topics: ['Python', 'jsonpickle', 'circular reference'],
    document: documentOf(
      `{
  'name': 'root',
  'children': [
    {'name': 'leaf', 'siblings': [...]},
  ],
}`,
      { exact: 'jsonpickle', compat: 'json' },
    ),
  },
];
