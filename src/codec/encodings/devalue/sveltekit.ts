import { list } from '../../value/build.ts';
import { jsSealed } from '../../value/javascript.ts';
import { indexOfKey, member } from '../../value/members.ts';
import type { DictValue, Value } from '../../value/model.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import type { Reader } from '../engine/reader.ts';
import { unflatten, type Opening } from './read.ts';

// SvelteKit puts devalue's tables inside plain JSON. A streamed `__data.json` has further lines, each a chunk
// that settles one promise.

/** The lines, the response, its nodes and a node lie round a table. */
const NODE_DEPTH = 4;

function typeOf(value: Value | undefined): string | undefined {
  const type = value?.kind === 'dict' ? member(value, 'type') : undefined;
  return type?.kind === 'str' ? type.value : undefined;
}

const isTable = (value: Value | undefined): value is Value =>
  value?.kind === 'list' || (value?.kind === 'int' && value.text.startsWith('-'));

function isNode(node: Value): boolean {
  if (node.kind !== 'dict') return node.kind === 'null';
  const type = typeOf(node);
  if (type === 'data') return !!member(node, 'uses') && !!member(node, 'data');
  return type === 'skip' || type === 'error';
}

export function hasNodes(value: Value | undefined): boolean {
  const nodes = value?.kind === 'dict' ? member(value, 'nodes') : undefined;
  return nodes?.kind === 'list' && nodes.items.some(typeOf) && nodes.items.every(isNode);
}

const isPage = (value: Value | undefined): boolean => typeOf(value) === 'data' && hasNodes(value);

const isChunk = (value: Value): value is DictValue =>
  typeOf(value) === 'chunk' && member(value as DictValue, 'id')?.kind === 'int';

export const isDataResponse = (root: Value): boolean => isPage(root.kind === 'list' ? root.items[0] : root);

/** A form action's result holds its table in a string, so this finds it once that has been unwrapped. */
export function actionTable(root: Value): Value | undefined {
  if (root.kind !== 'dict' || !['success', 'failure'].includes(typeOf(root) ?? '')) return undefined;
  const data = member(root, 'data');
  return member(root, 'status')?.kind === 'int' && isTable(data) ? data : undefined;
}

const replaced = (object: DictValue, name: string, value: Value): DictValue => ({
  ...object,
  items: object.items.with(indexOfKey(object, name), value),
});

/** Gives nothing for JSON that is not SvelteKit's. */
export function openSvelteKit(root: Value, reader: Reader): Value | undefined {
  const lines = root.kind === 'list' ? root.items : [root];
  const isStream = isDataResponse(root) || (lines.length > 0 && lines.every(isChunk));
  if (!isStream && !actionTable(root)) return undefined;
  const idOf = (chunk: DictValue): string => (member(chunk, 'id') as Value & { text: string }).text;
  const chunks = new Map(lines.filter(isChunk).map((chunk) => [idOf(chunk), chunk]));
  const settled = new Set<Value>();

  function* promise(id: string, entry: Value, depth: number): Deep<Value> {
    const chunk = chunks.get(id);
    const [data, error] = chunk ? [member(chunk, 'data'), member(chunk, 'error')] : [];
    const table = error ?? data;
    if (!chunk || !table || settled.has(chunk)) {
      const message = `No line settles promise ${id}, so it is shown as pending. Paste the lines that the server streamed after the first.`;
      reader.warn(entry, 'pending-promise', message);
      return jsSealed('Promise', []);
    }
    settled.add(chunk);
    return jsSealed('Promise', [[error ? 'reason' : 'value', yield unflatten(table, opening, depth)]]);
  }

  const opening: Opening = {
    reader,
    holes: 0,
    revive: (tag, payload, entry, depth) =>
      tag === 'Promise' && payload.kind === 'int' ? promise(payload.text, entry, depth) : undefined,
  };

  /** A node's own `error` is plain JSON; a chunk's is a table. */
  function open(part: Value): Value {
    if (part.kind !== 'dict') return part;
    const nodes = member(part, 'nodes');
    if (nodes?.kind === 'list' && isPage(part))
      return replaced(part, 'nodes', list(nodes.items.map(open), nodes));
    const name = isChunk(part) && member(part, 'error') ? 'error' : 'data';
    const table = member(part, name);
    return isTable(table) ? replaced(part, name, runDeep(unflatten(table, opening, NODE_DEPTH))) : part;
  }

  const opened: Value[] = [];
  for (const line of lines) {
    if (settled.has(line)) continue;
    settled.add(line);
    opened.push(open(line));
  }
  return opened.length === 1 ? opened[0] : list(opened, root);
}
