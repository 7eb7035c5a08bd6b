import { int, make, str } from '../../../../value/build.ts';
import { mappingOf } from '../../../../value/classes/questions.ts';
import type { Value } from '../../../../value/model.ts';
import { asStandIn } from '../../../folding/fold.ts';
import { arrayItem, setArrayItem } from '../library/arrays.ts';
import { columnNamed, seriesItem, setColumn } from '../library/frames.ts';
import { factories } from '../objects/copying.ts';
import { placeOf, put, removeAt } from '../objects/keys.ts';
import { boundsOf, iterate, known, placeIn, placesOf, plain } from '../objects/protocols.ts';
import { raise, type Runtime, unsupported } from '../objects/runtime.ts';

function itemOfSequence(run: Runtime, owner: Value, index: Value): Value {
  if (owner.kind === 'range' && index.kind !== 'slice') {
    const [start, step, length] = boundsOf(owner);
    return int(start + BigInt(placeIn(length, index)) * step);
  }
  if (!/^(?:list|tuple|namedtuple|deque|str|bytes|bytearray)$/.test(owner.kind) || 'assumed' in owner)
    unsupported();
  const items = 'items' in owner ? owner.items : iterate(run, owner);
  if (index.kind !== 'slice') return items[placeIn(items.length, index)];
  const places = placesOf(run, index, items.length);
  run.growItems(places.length);
  if ('data' in owner)
    return make(owner.kind as 'bytes', { data: Uint8Array.from(places, (at) => owner.data[at]) });
  const picked = places.map((place) => items[place]);
  if (owner.kind === 'str')
    return str(picked.map((item) => (item.kind === 'str' ? item.value : '')).join(''));
  return make(owner.kind === 'list' ? 'list' : 'tuple', { items: picked });
}

function itemOf(run: Runtime, owner: Value, index: Value): Value {
  const type = run.classes.get(owner);
  const mapping = owner.kind === 'instance' ? mappingOf(owner) : owner;
  if (owner.kind === 'symbol' && type?.sort === 'enum' && index.kind === 'str')
    return type.fields.find(({ name }) => name === index.value)?.fallback ?? raise('KeyError');
  if (owner.kind === 'ndarray') return arrayItem(run, owner, index);
  if (owner.kind === 'dataframe') return columnNamed(run, owner, index) ?? unsupported();
  if (owner.kind === 'series') return seriesItem(run, owner, index);
  if (mapping?.kind !== 'dict')
    return run.lazies.has(owner) ? raise('TypeError') : itemOfSequence(run, owner, index);
  const factory = factories.get(mapping);
  const find = (): Value | undefined => mapping.items[placeOf(run, mapping, index)];
  if (!factory) return find() ?? (mapping.subtype === 'Counter' ? int(0) : raise('KeyError'));
  // Looking up a key adds it, so one that is unknown leaves the dict unknown.
  return (
    (index.kind === 'opaque' ? undefined : find()) ??
    run.change(mapping, () => {
      const item = run.call(factory, []);
      put(run, mapping, known(index), item);
      return item;
    })
  );
}

export function getItem(run: Runtime, owner: Value, index: Value): Value {
  const item = run.indexers.get(owner)?.(index) ?? itemOf(run, plain(owner), index);
  const isUnsure =
    owner.standIn || (owner.kind !== 'dict' && [...run.reachable([index])].some(({ standIn }) => standIn));
  return isUnsure ? asStandIn(item) : item;
}

function setInList(run: Runtime, owner: { items: Value[] }, index: Value, item: Value | undefined): void {
  const { items } = owner;
  if (index.kind !== 'slice') {
    const place = placeIn(items.length, index.standIn ? unsupported() : index);
    if (item) items[place] = item;
    else items.splice(place, 1);
    return run.spend(item ? 0 : items.length >> 6);
  }
  if (index.items[2].kind !== 'null') unsupported();
  const start =
    items.length - placesOf(run, { items: index.items.with(1, index.items[2]) }, items.length).length;
  const added = item ? iterate(run, item) : [];
  run.growItems(items.length + added.length);
  owner.items = [
    ...items.slice(0, start),
    ...added,
    ...items.slice(start + placesOf(run, index, items.length).length),
  ];
}

/** Sets an item, or deletes it when there is no `item`. */
export function setItem(run: Runtime, owner: Value, index: Value, item?: Value): void {
  if (owner.kind === 'opaque') return run.spoilAll([owner]);
  run.change(owner, () => {
    if (owner.kind === 'list' || owner.kind === 'deque') setInList(run, owner, index, item);
    else if (owner.kind === 'dict' && item) put(run, owner, known(index), item);
    else if (owner.kind === 'dict')
      removeAt(run, owner, placeOf(run, owner, index) < 0 ? raise('KeyError') : placeOf(run, owner, index));
    else if (owner.kind === 'ndarray' && item) setArrayItem(run, owner, index, item);
    else if (owner.kind === 'dataframe' && item && index.kind === 'str') setColumn(run, owner, index, item);
    else unsupported();
  });
}
