import { jsUndefined } from '../value/javascript.ts';
import { dereference } from '../value/members.ts';
import type { JsonScalar, ListValue, Value } from '../value/model.ts';
import { refTargets, runDeep, type Deep } from '../value/walk.ts';
import type { Encoding, Prospect, Writing } from './engine/encoding.ts';
import { JAVASCRIPT_STYLE } from './engine/python-json.ts';
import { Malformed, type Reader } from './engine/reader.ts';
import { literal, type Frame, type Shape } from './engine/shapes.ts';
import {
  mixesKinds,
  strengthOf,
  TABLE_NEEDS_WHOLE,
  tablePlan,
  TableReading,
  type Census,
  type Entry,
} from './javascript/flat-table.ts';
import { asPlainJavaScript } from './javascript/nearest-values.ts';
import { asDouble, JSON_PARSE } from './javascript/scalars.ts';
import { stringify, toJsonOf } from './javascript/stringify.ts';

const isValue = (shape: Shape): shape is Value =>
  typeof shape === 'object' && shape !== null && shape.kind !== 'frame' && shape.kind !== 'literal';

const isFrame = (shape: Shape): shape is Frame => typeof shape === 'object' && shape?.kind === 'frame';

/** One level of `JSON.stringify`, as a frame, a string or another scalar. */
function stepOf(value: Value, source: Value, writing: Writing): Shape {
  const shape = stringify(value, source, writing);
  const json = typeof shape === 'object' && shape?.kind === 'literal' ? shape.json : shape;
  if (!isValue(json)) return shape;
  if (json.kind === 'str') return json.value;
  if ('items' in json)
    return { kind: 'frame', keys: json.kind === 'dict' ? json.keys : undefined, items: json.items };
  return json === shape ? literal(json as JsonScalar) : shape;
}

/** Objects and strings are numbered level by level. Other scalars stay where they are. */
function layOut(writing: Writing): Entry[] {
  const targets = refTargets(writing.root);
  const entries: Entry[] = [];
  const indexes = new Map<Value | string, string>();

  function add(source: Value, shape: Shape, identity: Value | string | undefined): string {
    const index = String(entries.push({ source, shape }) - 1);
    if (identity !== undefined) indexes.set(identity, index);
    return index;
  }

  function mention(item: Shape, holder: Value): Shape {
    if (typeof item === 'string') return indexes.get(item) ?? add(holder, item, item);
    if (isFrame(item)) return add(holder, item, undefined);
    if (!isValue(item)) return item;
    const source = dereference(item);
    const known = indexes.get(source);
    if (known) return known;
    const value = asPlainJavaScript(source);
    const shape = stepOf(value, source, writing);
    // A toJSON, such as a Buffer's, makes a new object at each mention.
    const isRemade = toJsonOf(value) || (value.kind === 'bytes' && value.className === 'Buffer');
    const identity = (item !== source || targets.has(source)) && !isRemade ? source : undefined;
    return isFrame(shape) || value.kind === 'boxed' ? add(source, shape, identity) : mention(shape, source);
  }

  const root = dereference(writing.root);
  const inline = mention(root, root);
  const isOmitted = typeof inline === 'object' && inline?.kind === 'literal' && inline.omitted;
  if (entries.length === 0 && !isOmitted) add(root, inline, undefined);
  // Filling one entry adds others to the list.
  for (const entry of entries) {
    const { source, shape } = entry;
    if (isFrame(shape)) entry.shape = { ...shape, items: shape.items.map((item) => mention(item, source)) };
  }
  return entries;
}

/** The entry that a string inside a container names. */
function indexIn(item: Value, length: number): number | undefined {
  const index = item.kind === 'str' && /^(?:0|[1-9]\d*)$/.test(item.value) ? Number(item.value) : length;
  return index < length ? index : undefined;
}

function readTable(json: ListValue, reader: Reader): Value {
  const table = new TableReading(json, reader);
  const { length } = json.items;

  function* fill(entry: Value, depth: number): Deep<Value> {
    if (!('items' in entry)) return entry;
    const items: Value[] = [];
    for (const item of entry.items) {
      const index = indexIn(item, length);
      if (index !== undefined)
        items.push(
          table.known(index, item) ?? (yield table.open(index, depth, fill(json.items[index], depth + 1))),
        );
      else if (item.kind !== 'str') items.push(asDouble(item));
      else
        items.push(
          reader.failed(item, 'index', Malformed.expected(`an index from "0" to "${length - 1}"`, item)),
        );
    }
    return { ...entry, items };
  }

  const root = table.known(0, json) ?? runDeep(table.open(0, 0, fill(json.items[0], 1)));
  table.finish();
  return reader.resolved(json.items[0], 'flatted', root);
}

function decode(json: Value, reader: Reader): Value {
  if (json.kind !== 'list') return reader.failed(json, 'flatted', Malformed.expected('an array', json));
  return json.items.length === 0 ? jsUndefined(json) : readTable(json, reader);
}

const isInline = ({ kind }: Value): boolean => ['null', 'bool', 'int', 'float'].includes(kind);

/** Nothing unless the strings inside containers count up through every entry, level by level. */
function censusOf(root: Value, isCut = false): Census | undefined {
  if (root.kind !== 'list' || root.items.length === 0) return undefined;
  const census = { entries: root.items, inObjects: 0, inAll: 0 };
  let numbered = 1;
  for (const [position, entry] of root.items.entries()) {
    if (position >= numbered) return undefined;
    for (const item of 'items' in entry ? entry.items : []) {
      if (isInline(item)) continue;
      const index = indexIn(item, isCut ? Infinity : root.items.length);
      if (index === undefined || index > numbered) return undefined;
      if (index === numbered) numbered++;
      if (entry.kind === 'dict') census.inObjects++;
      census.inAll++;
    }
  }
  return census;
}

function rootInParts(first: Value, part: Value): Prospect {
  if (first.kind !== 'list' || part.kind !== 'list') return 'ruled-out';
  const isEntry = (entry: Value): boolean =>
    !('items' in entry) ||
    entry.items.every((item) => isInline(item) || indexIn(item, Infinity) !== undefined);
  if (!(part === first ? censusOf(first, true) : part.items.every(isEntry))) return 'ruled-out';
  return mixesKinds(first, part) ? 'likely' : 'open';
}

const evidence =
  (wanted: 'strong' | 'weak') =>
  (root: Value): string | undefined => {
    const census = censusOf(root);
    return census && strengthOf(census) === wanted
      ? 'the strings in its objects and arrays are indexes that count through all of its entries'
      : undefined;
  };

export const flatted: Encoding = {
  id: 'flatted',
  label: 'flatted',
  summary: 'JSON.stringify with shared values and cycles: each object and string is listed once, by index.',
  role: 'exact',
  library: { name: 'flatted', version: '3.6.1', language: 'javascript', install: 'flatted' },
  style: JAVASCRIPT_STYLE,
  plan: () => tablePlan(layOut),
  parser: JSON_PARSE,
  decode,
  detection: { root: evidence('strong'), hint: evidence('weak'), rootInParts },
  needsWhole: TABLE_NEEDS_WHOLE,
  assumes: { nearestValue: asPlainJavaScript },
  usage: () => ({
    setup: ["import { parse, stringify } from 'flatted';"],
    write: 'stringify(value)',
    read: 'parse(text)',
  }),
};
