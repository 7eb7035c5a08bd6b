import { list, nullValue, str } from '../build.ts';
import { toUtf8 } from '../bytes.ts';
import type { DictValue, InstanceValue, Value } from '../model.ts';
import { bytesRepr, stringRepr } from '../strings.ts';
import {
  argument,
  contents,
  contentsOfPairs,
  dictFrom,
  EMPTY_DICT,
  fieldsDict,
  first,
  firstText,
  instanceOf,
  members,
  namedPairs,
  noAttributes,
  pairsOf,
  rowsNamed,
  sequenceItems,
  soleDict,
  stateless,
  takeEntries,
  takeMembers,
  taking,
  takingOne,
  textOf,
} from './contents.ts';
import { EXCEPTION } from './exceptions.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

const listed = (item: Value): Value[] => sequenceItems(item) ?? [item];

/** Gathers the values of each key, in the order of the keys' first places. */
function grouped(pairs: Iterable<[string, Value]>): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [key, item] of pairs) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

const pairsIn = ({ fields, items }: Contents): [string, Value][] =>
  fields.map((field, index) => [field, items[index]]);

const listsOf = (groups: Map<string, Value[]>): Contents =>
  contentsOfPairs([...groups].map(([key, items]) => [key, list(items)]));

const picking = ({ fields, items }: Contents, place: number): DictValue =>
  fieldsDict({ fields, items: items.map((item) => listed(item).at(place) ?? item) });

/** Keeps every value of a key only where there are several. */
const losslessly = ({ fields, items }: Contents): Value =>
  fieldsDict({ fields, items: items.map((item) => (listed(item).length === 1 ? listed(item)[0] : item)) });

function takeLists(given: Arguments): Contents | undefined {
  const query = textOf(given.positional.at(0));
  if (query !== undefined)
    return listsOf(grouped([...new URLSearchParams(query)].map(([key, text]) => [key, str(text)])));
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

/** A subclass of str that prints as one. */
function text(module: string, name: string, aliases?: string[]): ClassRow {
  const take = takingOne('text', 'str');
  return { module, name, aliases, form: 'call', take, base: first, repr: ([part]) => part, str: firstText };
}

const DJANGO: ClassRow[] = [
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
  text('django.utils.safestring', 'SafeString', ['mark_safe']),
  {
    ...text('django.utils.functional', '__proxy__', [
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

/** A dict's lists hold several values of one key, and so do repeated pairs. */
function takePairs(given: Arguments): Contents | undefined {
  const stored = given.keywords.get('_list');
  const pairs = namedPairs(stored ? { positional: [stored], keywords: new Map() } : given);
  const isOfLists = given.positional.at(0)?.kind === 'dict';
  return (
    pairs &&
    contentsOfPairs(
      pairs.flatMap(([key, item]) =>
        (isOfLists ? listed(item) : [item]).map((one): [string, Value] => [key, one]),
      ),
    )
  );
}

const listsByKey = (value: InstanceValue): Contents => listsOf(grouped(pairsIn(value)));

function combined({ items }: InstanceValue): Contents {
  return listsOf(grouped(items.flatMap((item) => (item.kind === 'instance' ? pairsIn(item) : []))));
}

/** Of a repeated name, `.items()` gives every pair, and a dict made from them keeps the last. */
const headers = {
  module: 'werkzeug.datastructures.headers',
  form: 'entries',
  isCommonName: true,
  take: takePairs,
  ancestors: ['werkzeug.datastructures.headers.Headers'],
  mapping: (value) => picking(listsByKey(value), -1),
  iterable: pairsOf,
  str: (value, print) =>
    `${pairsIn(value)
      .map(([key, item]) => `${key}: ${textOf(item) ?? print.repr(item)}\r\n`)
      .join('')}\r\n`,
  nearest: (value) => losslessly(listsByKey(value)),
} satisfies Partial<ClassRow>;

function acceptHeader({ items }: InstanceValue): string {
  const ranges = items.map(listed).map(([range, quality]) => {
    const weight = quality && 'text' in quality && Number(quality.text) !== 1 ? `;q=${quality.text}` : '';
    return `${textOf(range)}${weight}`;
  });
  return ranges.join(',');
}

const STRUCTURES = 'werkzeug.datastructures.structures';

const WERKZEUG: ClassRow[] = [
  ...rowsNamed('MultiDict ImmutableMultiDict', {
    module: STRUCTURES,
    form: 'entries',
    take: takePairs,
    base: (value) => fieldsDict(listsByKey(value)),
    mapping: (value) => picking(listsByKey(value), 0),
    state: noAttributes,
    pickle: (value) => ({ state: fieldsDict(listsByKey(value)) }),
    nearest: (value) => losslessly(listsByKey(value)),
  }),
  {
    module: STRUCTURES,
    name: 'CombinedMultiDict',
    form: 'members',
    take: takeMembers,
    // It leaves the dict that it subclasses empty.
    base: () => EMPTY_DICT,
    mapping: (value) => picking(combined(value), 0),
    nearest: (value) => losslessly(combined(value)),
  },
  ...rowsNamed('ImmutableDict', {
    module: STRUCTURES,
    form: 'call',
    take: takingOne('mapping', 'dict'),
    base: soleDict,
  }),
  { module: STRUCTURES, name: 'ImmutableList', form: 'members', take: takeMembers, base: members },
  {
    module: STRUCTURES,
    name: 'HeaderSet',
    form: 'members',
    take: takeMembers,
    ancestors: ['collections.abc.Set'],
    iterable: members,
    str: ({ items }) => items.map(textOf).join(', '),
  },
  ...rowsNamed('Accept MIMEAccept LanguageAccept CharsetAccept', {
    module: 'werkzeug.datastructures.accept',
    form: 'members',
    isCommonName: true,
    take: takeMembers,
    base: members,
    str: acceptHeader,
  }),
  { ...headers, name: 'Headers', state: (value) => ({ attributes: dictFrom({ _list: pairsOf(value) }) }) },
  { ...headers, name: 'EnvironHeaders', source: null },
  { ...text('markupsafe', 'Markup'), repr: undefined },
  {
    module: 'requests.structures',
    name: 'CaseInsensitiveDict',
    form: 'call',
    take: takingOne('data', 'dict'),
    mapping: soleDict,
    repr: ([data]) => data,
  },
];

/** pydantic follows the same standard as `URL`, and so adds a `/` after a bare host. */
function takeUrl(given: Arguments): Contents | undefined {
  const written = argument(given, 0, 'url');
  const url = written?.kind === 'instance' ? firstText(written) : textOf(written);
  if (url === undefined || given.positional.length > 1) return undefined;
  if (URL.canParse(url)) return contents({ url: str(new URL(url).href, written) });
  return /^[\w+]+:\/\/.*,/.test(url) ? contents({ url: str(url, written) }) : undefined;
}

const url = { form: 'call', isCommonName: true, take: takeUrl, str: firstText, nearest: first } as const;

function coreUrl(name: string): ClassRow {
  const pickle: ClassRow['pickle'] = ({ items }) => ({ newArguments: items });
  return {
    ...url,
    module: 'pydantic_core._pydantic_core',
    name,
    state: stateless,
    pickle,
    source: { from: 'pydantic_core' },
  };
}

function urlsAround(core: ClassRow, ancestor: string, names: string): ClassRow[] {
  return rowsNamed(names, {
    ...url,
    module: 'pydantic.networks',
    ancestors: [`pydantic.networks.${ancestor}`],
    state: ({ fields, items }) => ({ attributes: dictFrom({ _url: instanceOf(core, { fields, items }) }) }),
  });
}

const [ONE_HOST, MANY_HOSTS] = [coreUrl('Url'), coreUrl('MultiHostUrl')];

/** The repr hides the secret, so the state is not known. */
function secret(name: string, kind: 'str' | 'bytes'): ClassRow {
  const stars = ({ items: [held] }: Contents): string =>
    (held.kind === 'bytes' ? held.data : (textOf(held) ?? '')).length > 0 ? '**********' : '';
  const spelled = (value: Contents, quote: (text: string) => string): string =>
    kind === 'str' ? quote(stars(value)) : bytesRepr(toUtf8(stars(value)));
  return {
    module: 'pydantic.types',
    name,
    form: 'call',
    take: takingOne('secret_value', kind),
    repr: (_, value) => `${name}(${spelled(value, stringRepr)})`,
    str: (value) => spelled(value, String),
    nearest: (value) => str(stars(value)),
  };
}

function mailbox({ items }: InstanceValue): string {
  const [name = '', email] = items.map(textOf);
  return `${name.includes('@') ? `"${name}"` : name} <${email}>`;
}

const PYDANTIC: ClassRow[] = [
  ONE_HOST,
  MANY_HOSTS,
  ...urlsAround(
    ONE_HOST,
    'AnyUrl',
    `AnyUrl AnyHttpUrl HttpUrl AnyWebsocketUrl WebsocketUrl FileUrl FtpUrl AmqpDsn RedisDsn KafkaDsn MySQLDsn
    MariaDBDsn CockroachDsn ClickHouseDsn SnowflakeDsn`,
  ),
  ...urlsAround(MANY_HOSTS, '_BaseMultiHostUrl', 'PostgresDsn MongoDsn NatsDsn'),
  {
    module: 'pydantic_core',
    name: 'PydanticUndefinedType',
    printedAs: 'PydanticUndefined',
    form: 'constant',
    state: stateless,
    pickle: 'untold',
  },
  secret('SecretStr', 'str'),
  secret('SecretBytes', 'bytes'),
  {
    module: 'pydantic.networks',
    name: 'NameEmail',
    form: 'call',
    positional: 0,
    take: taking('name', 'email'),
    state: (value) => ({ slots: fieldsDict(value) }),
    str: mailbox,
    nearest: (value) => str(mailbox(value)),
  },
];

export const WEB: ClassRow[] = [...DJANGO, ...WERKZEUG, ...PYDANTIC];
