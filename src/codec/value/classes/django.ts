import { nullValue, str } from '../build.ts';
import type { InstanceValue, Value } from '../model.ts';
import { stringRepr } from '../strings.ts';
import {
  argument,
  contents,
  dictFrom,
  fieldsDict,
  first,
  firstText,
  members,
  pairsOf,
  takeEntries,
  takeMembers,
  textOf,
} from './contents.ts';
import { EXCEPTION } from './exceptions.ts';
import { groupByKey, listsOf, picking } from './multi-dicts.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';
import { strSubclass } from './standard.ts';

function takeLists(given: Arguments): Contents | undefined {
  const query = textOf(given.positional.at(0));
  if (query !== undefined)
    return listsOf(groupByKey([...new URLSearchParams(query)].map(([key, text]) => [key, str(text)])));
  const stored = given.keywords.get('_data');
  const taken = takeEntries({ positional: stored ? [stored] : given.positional, keywords: new Map() });
  return taken?.items.every(({ kind }) => kind === 'list') ? taken : undefined;
}

/** A dict of lists, whose `.items()` gives the last of each. */
const multiValueDict = {
  form: 'entries',
  take: takeLists,
  base: fieldsDict,
  mapping: (value) => picking(value, -1),
  repr: (parts, { name, fields }) =>
    `<${name}: {${parts.map((part, index) => `${stringRepr(fields[index])}: ${part}`).join(', ')}}>`,
  nearest: fieldsDict,
} satisfies Partial<ClassRow>;

const errorMessages = ({ items: [messages] }: InstanceValue): Value =>
  messages.kind === 'dict'
    ? pairsOf({ fields: messages.keys.map((key) => textOf(key) ?? ''), items: messages.items })
    : messages;

export const DJANGO: ClassRow[] = [
  {
    ...multiValueDict,
    module: 'django.utils.datastructures',
    name: 'MultiValueDict',
    pickle: (value) => ({ state: dictFrom({ _data: fieldsDict(value) }) }),
    source: { template: '@({…})' },
  },
  // Its state also says whether it is mutable, and how it was encoded.
  { ...multiValueDict, module: 'django.http.request', name: 'QueryDict', source: null },
  {
    module: 'django.db.models.query',
    name: 'QuerySet',
    form: 'members',
    take: takeMembers,
    iterable: members,
    repr: (parts) => `<QuerySet [${parts.join(', ')}]>`,
    source: null,
  },
  strSubclass('django.utils.safestring', 'SafeString', ['mark_safe']),
  {
    ...strSubclass('django.utils.functional', '__proxy__', [
      'gettext_lazy',
      'django.utils.translation.gettext_lazy',
    ]),
    ancestors: ['django.utils.functional.Promise'],
    base: undefined,
    iterable: first,
    nearest: first,
    source: null,
  },
  {
    module: 'django.core.exceptions',
    name: 'ValidationError',
    form: 'call',
    take: ({ positional }) =>
      positional.length === 1 && /^(?:list|dict)$/.test(positional[0].kind)
        ? contents({ messages: positional[0] })
        : undefined,
    ancestors: [EXCEPTION],
    iterable: errorMessages,
    str: (value, print) => print.repr(first(value)),
    nearest: first,
  },
  {
    module: 'rest_framework.exceptions',
    name: 'ErrorDetail',
    form: 'call',
    positional: 0,
    take(given) {
      const string = argument(given, 0, 'string');
      const code = argument(given, 1, 'code') ?? nullValue();
      return string?.kind === 'str' ? contents({ string, code }) : undefined;
    },
    base: first,
    state: ({ items }) => ({ attributes: dictFrom({ code: items[1] }) }),
    pickle: ({ items }) => ({ newArguments: [items[0]] }),
    str: firstText,
  },
];
