import type { InstanceValue, Value } from '../model.ts';
import {
  contentsOfPairs,
  dictFrom,
  EMPTY_DICT,
  fieldsDict,
  members,
  namedPairs,
  noAttributes,
  pairsOf,
  rowsNamed,
  soleDict,
  takeMembers,
  takingOne,
  textOf,
} from './contents.ts';
import { groupByKey, listed, listsOf, losslessly, pairsIn, picking } from './multi-dicts.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';
import { strSubclass } from './standard.ts';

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

const listsByKey = (value: InstanceValue): Contents => listsOf(groupByKey(pairsIn(value)));

function combined({ items }: InstanceValue): Contents {
  return listsOf(groupByKey(items.flatMap((item) => (item.kind === 'instance' ? pairsIn(item) : []))));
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

export const WERKZEUG: ClassRow[] = [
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
  { ...strSubclass('markupsafe', 'Markup'), repr: undefined },
  {
    module: 'requests.structures',
    name: 'CaseInsensitiveDict',
    form: 'call',
    take: takingOne('data', 'dict'),
    mapping: soleDict,
    repr: ([data]) => data,
  },
];
