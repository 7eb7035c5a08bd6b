import { EMPTY_INPUT } from '../document.ts';
import { documentOf, type Example } from './example.ts';

export const PAYLOADS: Example[] = [
  {
    id: 'mongo-shell',
    title: 'A document from the Mongo shell',
    point:
      'What the shell prints is not JSON, but it can be pasted as it is. Canonical Extended JSON keeps every BSON type. The relaxed form writes the `Long` as a plain number, which comes back as an ordinary integer.',
    topics: ['Mongo shell', 'Extended JSON', 'MongoDB'],
    document: documentOf(
      `{
  _id: ObjectId('65f1c2a4e13b7a0012ab34cd'),
  views: Long('42'),
  price: Decimal128('19.90'),
  stock: 7
}`,
      { exact: 'ejson-canonical', compat: 'ejson-relaxed' },
    ),
  },
  {
    id: 'sveltekit-data',
    title: 'SvelteKit’s __data.json',
    point:
      'Each layout and page is a node whose `data` devalue wrote, and a later line settles each promise that was streamed. The Value tab shows the post with its Date, and the comments inside their promise.',
    topics: ['JavaScript', 'SvelteKit', 'devalue', 'JSON Lines'],
    document: documentOf(
      `{"type":"data","nodes":[{"type":"skip"},{"type":"data","data":[{"title":1,"posted":2,"comments":3},"Tide tables",["Date","2031-03-09T07:30:00.000Z"],["Promise",4],1],"uses":{"params":["slug"]}}]}
{"type":"chunk","id":1,"data":[[1],{"by":2,"likes":3},"mika",4]}`,
      { exact: 'superjson-js', compat: 'plain' },
    ),
  },
  {
    id: 'log-lines',
    title: 'JSON Lines from a log',
    point:
      'Each line holds one record behind a timestamp and a level. The prefixes are set aside, and the records are read as one list of three.',
    topics: ['JSON Lines', 'logs'],
    document: documentOf(`07:30:01 INFO {"path": "/cart", "ms": 12}
07:30:02 INFO {"path": "/pay", "ms": 348}
07:30:04 WARN {"path": "/pay", "ms": 2051}`),
  },
  {
    id: 'wrapped-payload',
    title: 'Base64 of gzip of jsonpickle',
    point:
      'Queues and caches often hold a payload under several layers. Each is recognised and peeled with no setting touched. The foot of the Input pane lists the steps, with the reason for each.',
    topics: ['base64', 'gzip', 'jsonpickle'],
    document: documentOf(`H4sIAAAAAAACA6tWyspPUrJSUMrLTM8oyanULUot
yC8qUdJRUEosKUnNLSgBShoBeeWZeSn55UBOtVJB
pX5JaUFOKpATbaajYGgRWwtUUJSanpmfVwxTUZwK
0hmtlFqqFFtbCwAme3w3ZwAAAA==`),
  },
  {
    id: 'broken-json',
    title: 'Broken JSON, and its repair',
    point:
      'This text lost a comma, gained curly quotes in a chat app, and was cut short. Each fault is named where it is, with a fix on offer. Nothing is repaired until you ask.',
    topics: ['JSON', 'errors', 'quick fixes'],
    document: documentOf(
      `{
  "user": "mika"
  "plan": “team”,
  "seats": [4, 5`,
      { input: { syntax: 'json' } },
    ),
  },
  {
    id: 'compare',
    title: 'Compare by meaning',
    point:
      'A Python value stands beside the JSON that a service returned. Key order and spelling are ignored, and the lists are aligned. Two real changes remain: an inserted item, and a number that became a string.',
    topics: ['Python', 'JSON', 'diff'],
    document: documentOf(
      `{
  'id': 7,
  'active': True,
  'steps': ['build', 'test', 'ship'],
}`,
      {
        mode: 'compare',
        other: {
          ...EMPTY_INPUT,
          content: `{
  "steps": ["lint", "build", "test", "ship"],
  "active": true,
  "id": "7"
}
`,
        },
      },
    ),
  },
];
