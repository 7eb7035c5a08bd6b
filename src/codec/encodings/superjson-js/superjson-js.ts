import { jsUndefined } from '../../value/javascript.ts';
import { member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { transform } from '../../value/walk.ts';
import type { Encoding } from '../engine/encoding.ts';
import { JAVASCRIPT_STYLE } from '../engine/python-json.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { asJavaScript } from '../javascript/nearest-values.ts';
import { JSON_PARSE } from '../javascript/scalars.ts';
import { openEnvelope } from './read.ts';
import { plan } from './write.ts';

/** `{"json": …}` alone could be anything, so only the library's own `meta` counts as evidence. */
function isAnnotated(value: Value): value is DictValue {
  if (value.kind !== 'dict' || value.keys.length !== 2 || !member(value, 'json')) return false;
  const meta = member(value, 'meta');
  if (meta?.kind !== 'dict') return false;
  const values = member(meta, 'values');
  if (!values) return !!member(meta, 'referentialEqualities');
  const annotations = values.kind === 'dict' ? values.items : [values];
  return annotations.some((tree) => tree.kind === 'list' && ['str', 'list'].includes(tree.items[0]?.kind));
}

function decode(root: Value, reader: Reader): Value {
  if (root.kind === 'dict' && member(root, 'json')) {
    if (root.keys.length > (member(root, 'meta') ? 2 : 1))
      reader.warn(
        root,
        'dropped-members',
        'superjson reads only "json" and "meta", so the other members are left out.',
      );
    return openEnvelope(root, reader);
  }
  if (root.kind === 'dict' && root.keys.length === 0) {
    reader.warn(
      root,
      'empty-envelope',
      'superjson writes {} for a function or a symbol, and reads it as undefined.',
    );
    return jsUndefined(root);
  }
  // tRPC and others put envelopes inside their own JSON.
  const opened = transform(root, (value, original) =>
    value === original && isAnnotated(value) ? openEnvelope(value, reader) : value,
  );
  return opened === root
    ? reader.failed(root, 'superjson', Malformed.expected('an object with a "json" member', root))
    : opened;
}

const ONE_META = 'one "meta" after the data gives the types of all of it';

export const superjsonJs: Encoding = {
  id: 'superjson-js',
  label: 'superjson (JavaScript)',
  summary: 'Plain JSON, with the types and shared values listed by path beside it.',
  role: 'exact',
  library: { name: 'superjson', version: '2.2.7', language: 'javascript', install: 'superjson' },
  style: JAVASCRIPT_STYLE,
  plan,
  parser: JSON_PARSE,
  decode,
  needsWhole: { toRead: () => ONE_META, toWrite: () => ONE_META },
  detection: {
    inPart: ({ keys }) => keys.every((key) => key.kind === 'str' && /^(?:json|meta)$/.test(key.value)),
    key: (key) => key === 'json',
    object: (value) =>
      isAnnotated(value) ? 'an object has "json" beside a "meta" that annotates it' : undefined,
    root: (value) =>
      isAnnotated(value) ? 'the document has "json" beside a "meta" that annotates it' : undefined,
  },
  assumes: { nearestValue: asJavaScript, registeredClasses: true },
  usage: (types) => ({
    setup: [
      "import superjson from 'superjson';",
      ...types.map(({ name }) => `superjson.registerClass(${name}, { identifier: '${name}' });`),
    ],
    write: 'superjson.stringify(value)',
    read: 'superjson.parse(text)',
  }),
};
