// What the brackets of a printed value mean, by the label before them.

import { TYPED_ARRAYS } from '../../../value/arrays.ts';
import { list } from '../../../value/build.ts';
import {
  jsBytes,
  jsInstance,
  jsMap,
  jsSealed,
  jsSet,
  jsSearchParams,
  jsTypedArray,
  jsUrl,
  withoutPrototype,
} from '../../../value/javascript.ts';
import type { NumericCells, Span, Value } from '../../../value/model.ts';
import { shorten } from '../../../value/strings.ts';
import type { Scanner } from '../../scanning/scanner.ts';
import { guessed, objectOf } from '../meaning.ts';
import { leftOut } from './left-out.ts';

/** What stood between a pair of brackets. */
export interface Contents {
  scanner: Scanner;
  at: Span;
  /** The items that have no key. */
  items: Value[];
  /** The keys of `key: value` and `key => value`, and their values. */
  keys: Value[];
  values: Value[];
  /** The properties that are not enumerable, which Node prints as `[name]: value`. */
  hidden: [string, Value][];
}

export type Build = (contents: Contents) => Value;

export interface Form {
  /** Whether braces hold items, or entries with arrows, in place of properties. */
  holdsItems?: true;
  build: Build;
}

export function propertiesOf({ keys, values }: Contents): [string, Value][] {
  return keys.flatMap((key, index) =>
    key.kind === 'str' ? [[key.value, values[index]] as [string, Value]] : [],
  );
}

const property = (contents: Contents, name: string): Value | undefined =>
  [...propertiesOf(contents), ...contents.hidden].find(([key]) => key === name)?.[1];

/** For a value that has no place for properties, such as an array or a function. */
export function dropProperties({ scanner, keys }: Contents, noun: string): void {
  const message = `The properties of this ${noun} are left out, as no JSON library writes them.`;
  if (keys.length > 0) scanner.findings.frequentWarning('left-out', message, keys[0]);
}

export const buildObject: Build = ({ scanner, keys, values, at }) => objectOf(scanner, keys, values, at);

export const buildArray: Build = (contents) => {
  dropProperties(contents, 'array');
  return list(contents.items, contents.at);
};

/** Items without a key can only be the mark of those that were left out. */
const buildMap: Build = ({ keys, values, items, at }) =>
  items.length === 0
    ? jsMap(keys, values, at)
    : jsMap([...keys, ...items], [...values, ...items.map((item) => ({ ...item }))], at);

const buildSet: Build = (contents) => {
  dropProperties(contents, 'Set');
  return jsSet(contents.items, contents.at);
};

function buildCells(name: string): Build {
  const { dtype, Class } = TYPED_ARRAYS.get(name === 'Buffer' ? 'Uint8Array' : name) ?? {};
  const isBig = dtype?.endsWith('int64');
  return ({ scanner, items, at }) => {
    const cells = items.flatMap((item) =>
      item.kind === 'int'
        ? [isBig ? BigInt(item.text) : Number(item.text)]
        : item.kind === 'float' && !isBig
          ? [Number(item.text)]
          : [],
    );
    if (cells.length < items.length) return { ...scanner.opaque(name, at), ...adviceIn(items) };
    const array = new (Class as unknown as new (cells: unknown[]) => NumericCells)(cells);
    return name === 'Buffer' ? jsBytes(name, array as Uint8Array, at) : jsTypedArray(name, array, at);
  };
}

function adviceIn(items: Value[]): { advice?: string } {
  return { advice: items.find((item) => item.kind === 'opaque')?.advice };
}

const buildUrl: Build = (contents) => {
  const href = property(contents, 'href');
  const url = href?.kind === 'str' && jsUrl(href.value, undefined, contents.at);
  return url || leftOut(contents.scanner, 'URL', 'depth', contents.at);
};

const buildSearchParams: Build = (contents) => {
  const pairs = propertiesOf(contents).flatMap(([key, value]) =>
    value.kind === 'str' ? [[key, value.value] as [string, string]] : [],
  );
  return pairs.length === contents.keys.length + contents.items.length
    ? jsSearchParams(pairs, contents.at)
    : leftOut(contents.scanner, 'URLSearchParams', 'folded', contents.at);
};

const buildArrayBuffer: Build = (contents) => {
  const bytes = property(contents, 'Uint8Contents');
  if (bytes?.kind === 'bytes') return jsBytes('ArrayBuffer', bytes.data, contents.at);
  return { ...contents.scanner.opaque('ArrayBuffer', contents.at), ...adviceIn(bytes ? [bytes] : []) };
};

const buildDataView: Build = (contents) => {
  const [buffer, offset, length] = ['buffer', 'byteOffset', 'byteLength'].map((key) =>
    property(contents, key),
  );
  if (buffer?.kind !== 'bytes' || offset?.kind !== 'int' || length?.kind !== 'int')
    return { ...contents.scanner.opaque('DataView', contents.at), ...adviceIn(buffer ? [buffer] : []) };
  const from = Number(offset.text);
  return jsBytes('DataView', buffer.data.subarray(from, from + Number(length.text)), contents.at);
};

/** What the console shows inside these is no property, so no library sees it. */
const sealed = (name: string): Form => ({
  holdsItems: true,
  build: ({ items, keys, values, at }) => {
    const inside = [...items, ...values].filter(({ kind }) => kind !== 'opaque');
    const isLone = inside.length === 1 && keys.length <= 1;
    return jsSealed(
      name,
      inside.length === 0 ? [] : [['contents', isLone ? inside[0] : list(inside, at)]],
      at,
    );
  },
});

const SEALED = [
  ...[
    'Promise',
    'WeakMap',
    'WeakSet',
    'WeakRef',
    'Generator',
    'AsyncGenerator',
    'Headers',
    'FormData',
    'Blob',
  ],
  ...['Map Iterator', 'Map Entries', 'Set Iterator', 'Set Entries', 'Array Iterator'],
];

const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['Object', { build: buildObject }],
  ['Array', { build: buildArray }],
  ['Map', { holdsItems: true, build: buildMap }],
  ['Set', { holdsItems: true, build: buildSet }],
  ['URL', { build: buildUrl }],
  ['URLSearchParams', { holdsItems: true, build: buildSearchParams }],
  ['ArrayBuffer', { build: buildArrayBuffer }],
  ['DataView', { build: buildDataView }],
  ...[...TYPED_ARRAYS.keys(), 'Buffer'].map((name): [string, Form] => [name, { build: buildCells(name) }]),
  ...SEALED.map((name): [string, Form] => [name, sealed(name)]),
]);

/** The model has no subclass of an array, a Map or a Set, so one is read as its base. */
function subclass(name: string, base: string, form: Form): Form {
  const guess = `${shorten(name)} is taken for the ${base} that it extends, with no toJSON method of its own.`;
  return { ...form, build: (contents) => guessed(contents.scanner, form.build(contents), name, guess) };
}

function instance(name: string): Form {
  return {
    build: (contents) => {
      const { keys, items } = objectOf(contents.scanner, contents.keys, contents.values, contents.at);
      return jsInstance(name, propertiesOf({ ...contents, keys, values: items }), false, contents.at);
    },
  };
}

const WITHOUT_PROTOTYPE: Form = {
  build: ({ scanner, keys, values, at }) => withoutPrototype(objectOf(scanner, keys, values, at)),
};

/** `groups` are those of `LABEL`. */
export function formOf(groups: Record<string, string | undefined>, isArray: boolean): Form {
  const { bare, tagOnly, tag } = groups;
  const name = groups.name ?? tagOnly ?? 'Array';
  if (bare) return isArray ? { build: buildArray } : WITHOUT_PROTOTYPE;
  const known = FORMS.get(name === 'Object' && tag ? tag : name);
  if (known) return known;
  const base = tag !== undefined && FORMS.has(tag) ? tag : isArray ? 'Array' : undefined;
  const baseForm = FORMS.get(base ?? '');
  return base && baseForm
    ? subclass(name, base, baseForm)
    : instance(name === 'Object' ? (tag ?? name) : name);
}
