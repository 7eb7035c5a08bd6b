import { dictOf, int, list, str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import type { Annotation } from './annotations.ts';
import { escapeKey, isArrayIndex } from './paths.ts';

/** A place in the JSON being written that `meta` has something to say about, or that leads to one. */
export interface Place {
  parent: Place | undefined;
  key: string;
  depth: number;
  children: Map<string, Place>;
  annotation?: Annotation;
}

type Member = [string, Value];

function pathText(place: Place): string {
  const keys: string[] = [];
  for (let step = place; step.parent; step = step.parent) keys.push(escapeKey(step.key));
  return keys.reverse().join('.');
}

/** Lists the nearest annotated places below this one. At each level, annotated array indexes come first. */
function* collect(place: Place, prefix: string, members: Member[]): Deep<void> {
  const children = [...place.children.values()];
  const leads = (child: Place): boolean => !!child.annotation && isArrayIndex(child.key);
  for (const child of [...children.filter(leads), ...children.filter((each) => !leads(each))]) {
    const path = prefix + escapeKey(child.key);
    const inner: Member[] = child.annotation ? [] : members;
    if (child.children.size > 0) yield collect(child, child.annotation ? '' : `${path}.`, inner);
    if (child.annotation) members.push([path, annotationJson(child.annotation, inner)]);
  }
}

function annotationJson({ tag, name }: Annotation, inner: Member[]): Value {
  const type = name === undefined ? str(tag) : list([str(tag), str(name)]);
  return list(inner.length > 0 ? [type, dictOf(inner)] : [type]);
}

function valuesJson(root: Place): Value | undefined {
  const members: Member[] = [];
  runDeep(collect(root, '', members));
  if (root.annotation) return annotationJson(root.annotation, members);
  return members.length > 0 ? dictOf(members) : undefined;
}

/** The shallowest place stands for the others. */
export function byDepth(places: Place[]): Place[] {
  return places.toSorted((left, right) => left.depth - right.depth);
}

function equalitiesJson(groups: Place[][]): Value | undefined {
  let ofRoot: Value | undefined;
  const indexed: Member[] = [];
  const named: Member[] = [];
  for (const group of groups) {
    const [first, ...others] = byDepth(group);
    const paths = list(others.map((place) => str(pathText(place))));
    const path = pathText(first);
    if (first.parent) (isArrayIndex(path) ? indexed : named).push([path, paths]);
    else ofRoot = paths;
  }
  const members = [...indexed.sort(([left], [right]) => Number(left) - Number(right)), ...named];
  const others = members.length > 0 ? dictOf(members) : undefined;
  return ofRoot ? list(others ? [ofRoot, others] : [ofRoot]) : others;
}

/** Each group lists the places of one value that is met more than once. Plain data has no `meta`. */
export function metaJson(root: Place, groups: Place[][]): Value | undefined {
  const values = valuesJson(root);
  const equalities = equalitiesJson(groups);
  const members: Member[] = [];
  if (values) members.push(['values', values]);
  if (equalities) members.push(['referentialEqualities', equalities]);
  return members.length > 0 ? dictOf([...members, ['v', int(1)]]) : undefined;
}
