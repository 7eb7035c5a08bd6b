import { documentOf, type Example } from './example.ts';

export const LIBRARIES: Example[] = [
  {
    id: 'pydantic-any',
    title: 'pydantic writes nearly anything',
    point:
      'The timedelta, the Decimal and the set all become plain JSON, and a model with typed fields would get them back. No model gets the infinity back: it is written as `null`.',
    topics: ['Python', 'pydantic', 'FastAPI'],
    document: documentOf(
      `{
  'trial': timedelta(days=30),
  'price': Decimal('9.90'),
  'regions': {'eu'},
  'quota': float('inf'),
}`,
      { exact: 'jsonpickle', compat: 'pydantic' },
    ),
  },
  {
    id: 'orjson-keys',
    title: 'orjson takes only strings as keys',
    point:
      'orjson writes the datetime and the UUID unasked, but refuses the integer keys that `json.dumps` would turn into strings. Turn on `OPT_NON_STR_KEYS` in the Compat pane to let them through.',
    topics: ['Python', 'orjson'],
    document: documentOf(
      `{
  'run': UUID('6f1c2a9e-3b4d-4e5f-8a7b-9c0d1e2f3a4b'),
  'at': datetime(2031, 3, 9, 7, 30),
  'statuses': {200: 981, 404: 19},
}`,
      { compat: 'orjson' },
    ),
  },
  {
    id: 'flask-http-dates',
    title: 'Flask writes dates as HTTP does',
    point:
      '`jsonify` does not use ISO 8601. The time is moved to GMT, here into the day before, and the date gains a midnight. The keys come out sorted.',
    topics: ['Python', 'Flask'],
    document: documentOf(
      `{
  'sent': datetime(2031, 3, 9, 7, 30, tzinfo=ZoneInfo('Asia/Tokyo')),
  'due': date(2031, 4, 1),
}`,
      { compat: 'flask' },
    ),
  },
  {
    id: 'default-vars',
    title: 'default=vars needs a __dict__',
    point:
      '`default=vars` turns an object into its attributes, which serves for the namespace. The date inside it has no `__dict__`, so the whole call fails.',
    topics: ['Python', 'json.dumps'],
    document: documentOf(`SimpleNamespace(user='mika', joined=date(2031, 3, 9))`, { compat: 'default-vars' }),
  },
  {
    id: 'celery-message',
    title: 'The body of a Celery task',
    point:
      'A task’s body is its arguments, its keyword arguments and its callbacks. kombu tags the UUID and the Decimal, so the worker gets them as they were sent.',
    topics: ['JSON', 'kombu', 'Celery'],
    document: documentOf(`[
  [{"__type__": "uuid", "__value__": {"hex": "6f1c2a9e3b4d4e5f8a7b9c0d1e2f3a4b"}}],
  {"refund": {"__type__": "decimal", "__value__": "19.90"}},
  {"callbacks": null, "errbacks": null, "chain": null, "chord": null}
]`),
  },
  {
    id: 'dynamodb-items',
    title: 'A DynamoDB response as plain JSON',
    point:
      'DynamoDB puts every value under its type. The items are opened where they lie and `Count` stays as it is, so the Compat pane shows the response without the wrapping.',
    topics: ['JSON', 'DynamoDB', 'boto3', 'AWS'],
    document: documentOf(
      `{
  "Items": [
    {
      "pk": {"S": "order#1042"},
      "total": {"N": "19.90"},
      "tags": {"SS": ["gift"]},
      "address": {"M": {"city": {"S": "Turku"}}}
    }
  ],
  "Count": 1
}`,
      { compat: 'plain' },
    ),
  },
  {
    id: 'jsonte-escaping',
    title: 'jsonte escapes keys that look like tags',
    point:
      'jsonte’s tags start with `#`, so it puts a `~` before any top-level key of yours that does too. The Decimal becomes a `#num` tag, your own `#num` key becomes `~#num`, and both come back intact.',
    topics: ['Python', 'jsonte'],
    document: documentOf(
      `{
  'price': Decimal('4.20'),
  '#num': 'a channel name',
}`,
      { exact: 'jsonte' },
    ),
  },
  {
    id: 'superjson-python',
    title: 'Python’s superjson names the class',
    point:
      'Each tag is an object with one key, the full name of a class. The bytes and the deque survive. Tuples have no tag, so this one comes back as a list.',
    topics: ['Python', 'superjson'],
    document: documentOf(
      `{
  'magic': b'\\x89PNG',
  'recent': deque([3, 5, 8]),
  'origin': (0, 0),
}`,
      { exact: 'superjson-py' },
    ),
  },
  {
    id: 'superjson-javascript',
    title: 'JavaScript’s superjson keeps types on the side',
    point:
      'The data under `json` stays plain, and `meta` says which paths hold a Date, a Set or a BigInt. The Value tab shows the two put back together.',
    topics: ['JSON', 'superjson', 'JavaScript'],
    document: documentOf(`{
  "json": {
    "seen": "2031-03-09T07:30:00.000Z",
    "roles": ["admin", "editor"],
    "views": "18014398509481985"
  },
  "meta": {
    "values": {
      "seen": ["Date"],
      "roles": ["set"],
      "views": ["bigint"]
    },
    "v": 1
  }
}`),
  },
  {
    id: 'stringify-losses',
    title: 'What JSON.stringify does to a Set',
    point:
      'devalue lists each value once, and containers hold the indexes of their parts, so this is a Set, a Map, a Date and an `undefined`. `JSON.stringify` writes the first two as `{}`, makes the Date a string, and drops the last.',
    topics: ['JavaScript', 'devalue', 'JSON.stringify'],
    document: documentOf(
      `[
  {"ids": 1, "stock": 3, "seen": 5, "note": -1},
  ["Set", 2],
  5,
  ["Map", 4, 2],
  "pens",
  ["Date", "2031-03-09T07:30:00.000Z"]
]`,
      { exact: 'devalue', compat: 'json-stringify' },
    ),
  },
  {
    id: 'flatted-cycle',
    title: 'flatted writes a cycle as an index',
    point:
      'Every string inside an object or an array is the index of an entry, so the `"0"` leads back to the root. flatted keeps that cycle, where `JSON.stringify` raises a TypeError.',
    topics: ['JavaScript', 'flatted', 'cycles'],
    document: documentOf(
      `[
  {"name": "1", "members": "2"},
  "Platform",
  ["3"],
  {"name": "4", "team": "0"},
  "Mika"
]`,
      { exact: 'flatted', compat: 'json-stringify' },
    ),
  },
  {
    id: 'jsonweb-objects',
    title: 'jsonweb’s instances',
    point:
      'A `__type__` member names the class of each object. No class is looked up or run here: each is kept as a named record. In Compat the names are gone, and only the attributes remain.',
    topics: ['JSON', 'jsonweb', 'classes'],
    document: documentOf(`{
  "__type__": "Book",
  "title": "Tide Tables",
  "shelf": {"__type__": "Shelf", "row": 4}
}`),
  },
  {
    id: 'base64-array',
    title: 'A numpy array as base64',
    point:
      'This common recipe stores an array’s raw bytes with its dtype and shape, so no digit is rounded. Compat spells out the six numbers inside. They come back as lists, without the dtype.',
    topics: ['JSON', 'numpy', 'ndarray'],
    document: documentOf(`{
  "__ndarray__": "AQACAAMABAAFAAYA",
  "dtype": "int16",
  "shape": [2, 3]
}`),
  },
  {
    id: 'feel-strings',
    title: 'FEEL puts the type in the string',
    point:
      'Decision services mark a date or a duration by writing `@"…"` inside an ordinary string. These are read as a date and a timedelta, while the e-mail address stays text.',
    topics: ['JSON', 'FEEL', 'DMN'],
    document: documentOf(String.raw`{
  "start": "@\"2031-03-09\"",
  "notice": "@\"P2DT5H\"",
  "contact": "desk@example.com"
}`),
  },
  {
    id: 'geojson-rounding',
    title: 'geojson rounds coordinates',
    point:
      'In GeoJSON the ordinary `type` member is the tag. Python’s geojson package rounds every coordinate to six decimals as it reads, about ten centimetres, so this surveyed point comes back moved.',
    topics: ['JSON', 'GeoJSON'],
    document: documentOf(
      `{
  "type": "Point",
  "coordinates": [4.895167912, 52.370215734]
}`,
    ),
  },
];
