import { list } from '../build.ts';
import { member } from '../members.ts';
import type { Container, DictValue, Value } from '../model.ts';
import { itself, type Rows } from './row.ts';

const asList = ({ items }: Container): Value => list(items);
const inBraces = (_: Container, body: string): string => `{${body}}`;

function factoryRepr({ factory }: DictValue): string {
  if (factory?.startsWith('<')) return factory;
  return factory === undefined ? 'None' : `<class '${factory.replace(/^(?:builtins|__builtin__)\./, '')}'>`;
}

function dictRepr(value: DictValue, parts: string[]): string {
  const { items, subtype } = value;
  const order = items.map((_, index) => index);
  if (subtype === 'OrderedDict') {
    const pairs = order.map((index) => `(${parts[index]}, ${parts[items.length + index]})`);
    return `OrderedDict(${pairs.length > 0 ? `[${pairs.join(', ')}]` : ''})`;
  }
  if (subtype === 'Counter' && items.every((item) => item.kind === 'int' || item.kind === 'float'))
    order.sort((left, right) => Number(items[right].text) - Number(items[left].text));
  const body = `{${order.map((index) => `${parts[index]}: ${parts[items.length + index]}`).join(', ')}}`;
  if (subtype === 'Counter') return `Counter(${items.length > 0 ? body : ''})`;
  return subtype === 'defaultdict' ? `defaultdict(${factoryRepr(value)}, ${body})` : body;
}

const isPlain = ({ subtype }: DictValue): boolean => subtype === undefined || subtype === 'GeoJSON';
export const keepsOrder = ({ subtype }: DictValue): boolean => subtype === 'OrderedDict' || subtype === 'Map';

export const COLLECTIONS = {
  list: {
    names: ['list', 'array'],
    mutable: true,
    layout: 'sequence',
    preview: (_, body) => `[${body}]`,
    repr: (_, parts) => `[${parts.join(', ')}]`,
    cycle: () => '[...]',
    hash: 'unhashable',
    nearest: itself,
  },
  dict: {
    names(value) {
      if (value.subtype === 'null-prototype') return 'null-prototype object';
      const geometry = value.subtype === 'GeoJSON' ? member(value, 'type') : undefined;
      return geometry?.kind === 'str' ? geometry.value : (value.subtype ?? ['dict', 'object']);
    },
    // A reader may hand back a richer dict than it was given without losing anything.
    sameType: (before, after, roundTrip) =>
      before.subtype === after.subtype ||
      (isPlain(before) && (isPlain(after) || (roundTrip && keepsOrder(after)))),
    same: (before, after) => before.factory === after.factory,
    mutable: true,
    layout: 'keyed',
    preview: inBraces,
    repr: dictRepr,
    cycle(value) {
      if (value.subtype === 'OrderedDict') return '...';
      return value.subtype === 'defaultdict' ? `defaultdict(${factoryRepr(value)}, {...})` : '{...}';
    },
    hash: 'unhashable',
    nearest: itself,
  },
  tuple: {
    names: ['tuple', 'Tuple'],
    mutable: false,
    layout: 'sequence',
    preview: ({ items }, body) => `(${body}${items.length === 1 ? ',' : ''})`,
    repr: (_, parts) => `(${parts.join(', ')}${parts.length === 1 ? ',' : ''})`,
    cycle: () => '(...)',
    hash: 'items',
    nearest: asList,
  },
  set: {
    names: ['set', 'Set'],
    mutable: true,
    layout: 'set',
    preview: inBraces,
    repr: (_, parts) => (parts.length > 0 ? `{${parts.join(', ')}}` : 'set()'),
    cycle: () => 'set(...)',
    hash: 'unhashable',
    nearest: asList,
  },
  frozenset: {
    names: ['frozenset', 'FrozenSet'],
    mutable: false,
    layout: 'set',
    preview: inBraces,
    repr: (_, parts) => (parts.length > 0 ? `frozenset({${parts.join(', ')}})` : 'frozenset()'),
    cycle: () => 'frozenset(...)',
    hash: 'items',
    nearest: asList,
  },
  deque: {
    names: 'deque',
    same: (before, after) => before.maxlen === after.maxlen,
    mutable: true,
    layout: 'sequence',
    preview: ({ maxlen }, body) => `[${body}]${maxlen === undefined ? '' : ` maxlen=${maxlen}`}`,
    repr: ({ maxlen }, parts) =>
      `deque([${parts.join(', ')}]${maxlen === undefined ? '' : `, maxlen=${maxlen}`})`,
    cycle: () => '[...]',
    hash: 'unhashable',
    nearest: asList,
  },
} satisfies Partial<Rows>;
