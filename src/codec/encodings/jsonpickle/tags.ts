import { member } from '../../value/members.ts';
import type { ClassName, Value } from '../../value/model.ts';
import { array, entries, template, type Shape } from '../engine/shapes.ts';

/** The keys that make an object a tag. When it has several, the earliest here decides. */
const TAGS = [
  'py/tuple',
  'py/set',
  'py/b64',
  'py/b85',
  'py/id',
  'py/iterator',
  'py/object',
  'py/type',
  'py/reduce',
  'py/function',
  'py/mod',
  'py/repr',
  'py/bytes',
  'py/ref',
] as const;

export type Tag = (typeof TAGS)[number];

export const TAG_KEYS: ReadonlySet<string> = new Set(TAGS);

/** The writer drops a user's key that is one of these. It overlooks the two tags for bytes. */
export const RESERVED_KEYS: ReadonlySet<string> = new Set([
  ...TAGS.filter((tag) => tag !== 'py/b64' && tag !== 'py/b85'),
  ...['initargs', 'newargs', 'newargsex', 'newobj', 'property', 'seq', 'state'].map((name) => `py/${name}`),
]);

/** Starts a key that is itself JSON, as `keys=True` writes it. */
export const JSON_KEY = 'json://';

/** Members whose array is only syntax, so that it takes no number. */
export const BARE_ARRAY_KEYS: ReadonlySet<string> = new Set(['py/seq', 'py/newargsex', 'py/iterator']);

export function tagOf(keys: Value[]): Tag | null {
  if (!keys.some((key) => key.kind === 'str' && key.value.startsWith('py/'))) return null;
  return TAGS.find((tag) => keys.some((key) => key.kind === 'str' && key.value === tag)) ?? null;
}

/** What a tag holds, when this JSON is that tag. */
export function payloadOf(json: Value | undefined, tag: Tag): Value | undefined {
  return json?.kind === 'dict' ? member(json, tag) : undefined;
}

/** The handlers for numpy and pandas write these members as they are, so nothing in them is numbered. */
export function isVerbatimMember(className: string, key: string): boolean {
  return className.startsWith('numpy.')
    ? key === 'shape' || key === 'strides'
    : className.startsWith('pandas.') && key === 'meta';
}

export function splitName(qualified: string): ClassName {
  const dot = qualified.lastIndexOf('.');
  return dot < 0 ? { name: qualified } : { module: qualified.slice(0, dot), name: qualified.slice(dot + 1) };
}

const RENAMED_MODULES: [RegExp, string][] = [
  [/^(__builtin__|exceptions)\./, 'builtins.'],
  [/^copy_reg\./, 'copyreg.'],
  [/^numpy\._core\./, 'numpy.core.'],
  [/^pathlib\._local\./, 'pathlib.'],
  [/^pandas\.core\.[\w.]+\./, 'pandas.'],
];

/** One name for a class that moved between versions of Python or of its library. */
export function canonicalName(name: string): string {
  return RENAMED_MODULES.reduce((text, [old, current]) => text.replace(old, current), name);
}

export const idTag = template('py/id');
export const typeTag = template('py/type');
export const functionTag = template('py/function');
export const base64Tag = template('py/b64');
const tupleKey = template('py/tuple');
const setKey = template('py/set');
const reduceKey = template('py/reduce');

export const tupleTag = (items: readonly Shape[]): Shape => tupleKey(array(items));
export const setTag = (items: readonly Shape[]): Shape => setKey(array(items));

/** A callable, a tuple of arguments, and then any of the state, the list items and the dict items. */
export const reduceTag = (...parts: Shape[]): Shape => reduceKey(array(parts));

/** The reduction to a call of a class. */
export const constructed = (name: string, args: readonly Shape[], ...rest: Shape[]): Shape =>
  reduceTag(typeTag(name), tupleTag(args), ...rest);

/** The reduction to a call of a function. */
export const called = (name: string, args: readonly Shape[], ...rest: Shape[]): Shape =>
  reduceTag(functionTag(name), tupleTag(args), ...rest);

export type Members = readonly (readonly [key: string, shape: Shape | undefined])[];

export const objectTag = (name: string, members: Members = []): Shape =>
  entries([['py/object', name], ...members]);

export const isJsonKey = (key: Value): boolean => key.kind === 'str' && key.value.startsWith(JSON_KEY);
