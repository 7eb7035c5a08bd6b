import { str } from '../build.ts';
import { dashedUuid, toBase64, toLatin1 } from '../bytes.ts';
import type { Value } from '../model.ts';
import { regexRepr } from '../repr/regex.ts';
import { bytesRepr, stringRepr } from '../strings.ts';
import { itself, spelledBy, type LeafRow, type Rows } from './row.ts';

type Spelled = { kind: string; text: string };
type Bytes = { data: Uint8Array };

const textOf = ({ text }: Spelled): string => text;
const hashOfText = ({ kind, text }: Spelled): string => `${kind} ${text}`;

/** For a kind whose `text` says it all, and can be long. */
export const byText = {
  ...spelledBy(textOf),
  preview: ({ text }: Spelled, room: number): string => text.slice(0, room + 1),
};

/** For a class that is made from its `str()`. */
export function classOfText(name: string): Omit<LeafRow<Spelled>, 'hash'> {
  return { ...byText, names: name, repr: ({ text }) => `${name}('${text}')` };
}

const byData = {
  preview: ({ data }: Bytes, room: number): string => bytesRepr(data.subarray(0, room)),
  content: ({ data }: Bytes): string => toLatin1(data),
  nearest: ({ data }: Bytes): Value => str(toBase64(data)),
};

const REGEX_CLASSES = { python: 'Pattern', bson: 'Regex', javascript: 'RegExp' } as const;

/** Strings, bytes, and the kinds that are written as one. */
export const TEXTS = {
  str: {
    names: ['str', 'string'],
    preview: ({ value }, room) => stringRepr(value.slice(0, room)),
    repr: ({ value }) => stringRepr(value),
    str: ({ value }) => value,
    content: ({ value }) => value,
    hash: ({ value }) => `'${value}`,
    nearest: itself,
  },
  bytes: {
    ...byData,
    names: ({ className }) => className ?? ['bytes', 'Uint8Array'],
    sameType: (before, after, roundTrip) => !roundTrip || before.className === after.className,
    repr: ({ data }) => bytesRepr(data),
    hash: ({ data }) => `b'${toLatin1(data)}`,
  },
  bytearray: {
    ...byData,
    names: 'bytearray',
    mutable: true,
    // Unlike bytes, a bytearray escapes a single quote even between double ones.
    repr: ({ data }) =>
      `bytearray(${bytesRepr(data).replace(/^b".*/s, (text) => text.replaceAll("'", "\\'"))})`,
    hash: 'unhashable',
  },
  binary: {
    ...byData,
    names: 'Binary',
    preview: (value, room) => `${byData.preview(value, room)} subtype ${value.subtype}`,
    repr: ({ data, subtype }) => `Binary(${bytesRepr(data)}, ${subtype})`,
    str: ({ data }) => bytesRepr(data),
    content: ({ data, subtype }) => `${subtype} ${toLatin1(data)}`,
    hash: 'identity',
  },
  uuid: {
    ...spelledBy(({ text }: Spelled) => dashedUuid(text)),
    names: 'UUID',
    repr: ({ text }) => `UUID('${dashedUuid(text)}')`,
    content: textOf,
    hash: hashOfText,
  },
  objectid: { ...classOfText('ObjectId'), hash: hashOfText },
  url: { ...byText, names: 'URL', repr: ({ text }) => stringRepr(text), hash: 'identity' },
  currency: { ...byText, names: 'Currency', hash: 'identity' },
  path: {
    ...byText,
    names: ({ className }) => className,
    sameType: (before, after) => before.className === after.className,
    repr: ({ className, text }) =>
      `${className}(${stringRepr(className.includes('Windows') ? text.replaceAll('\\', '/') : text)})`,
    hash: hashOfText,
  },
  regex: {
    names: ({ dialect }) => REGEX_CLASSES[dialect],
    sameType: (before, after) => before.dialect === after.dialect,
    preview: ({ pattern, flags }, room) => `/${pattern.slice(0, room)}/${flags}`,
    repr: regexRepr,
    content: ({ pattern, flags }) => `/${pattern}/${flags}`,
    hash: 'identity',
    nearest: ({ pattern, flags, dialect }) =>
      str(flags || dialect === 'javascript' ? `/${pattern}/${flags}` : pattern),
  },
} satisfies Partial<Rows>;
