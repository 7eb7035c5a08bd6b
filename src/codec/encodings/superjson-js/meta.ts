import { dictOf, int, list, str } from '../../value/build.ts';
import type { Value } from '../../value/model.ts';
import { isArrayIndex } from '../../value/strings.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import type { Annotation } from './annotations.ts';
import { escapeKey } from './paths.ts';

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

/** The places of one value that is met more than once. The shallowest is kept, and the others are set to it. */
export interface Group<P extends Place = Place> {
  first: P;
  kept: P;
  others: P[];
}

/** The groups in the order that the library lists and applies them: the root's, then as an object's keys. */
export function groupsOf<P extends Place>(mentions: P[][]): Group<P>[] {
  const rank = ({ kept }: Group): number =>
    kept.depth === 0 ? -1 : kept.depth === 1 && isArrayIndex(kept.key) ? Number(kept.key) : 2 ** 32;
  return mentions
    .map((places) => {
      const [kept, ...others] = places.toSorted((left, right) => left.depth - right.depth);
      return { first: places[0], kept, others };
    })
    .sort((left, right) => rank(left) - rank(right));
}

function equalitiesJson(groups: Group[]): Value | undefined {
  const members = groups.map(({ kept, others }): Member => [
    pathText(kept),
    list(others.map((place) => str(pathText(place)))),
  ]);
  if (groups.length === 0) return undefined;
  if (groups[0].kept.parent) return dictOf(members);
  const [[, ofRoot], ...rest] = members;
  return list(rest.length > 0 ? [ofRoot, dictOf(rest)] : [ofRoot]);
}

/** Plain data has no `meta`. */
export function metaJson(root: Place, groups: Group[]): Value | undefined {
  const values = valuesJson(root);
  const equalities = equalitiesJson(groups);
  const members: Member[] = [];
  if (values) members.push(['values', values]);
  if (equalities) members.push(['referentialEqualities', equalities]);
  return members.length > 0 ? dictOf([...members, ['v', int(1)]]) : undefined;
}
