import { bool, int, list, str, tuple } from '../../../../value/build.ts';
import { dashedUuid, fromHex } from '../../../../value/bytes.ts';
import type { StrValue, Value } from '../../../../value/model.ts';
import { codePointCount } from '../../../../value/strings.ts';
import { asText, bind, sole } from '../../../constructors/call.ts';
import { textOf } from '../objects/presenting.ts';
import { countOf, integerOf, iterate, plain } from '../objects/protocols.ts';
import { raise, unsupported, type Builtin, type Invocation } from '../objects/runtime.ts';
import { bytes, BYTES, dataOf, decode, encode } from './bytes.ts';
import { format, formatBraces, padded } from './formatting.ts';
import { PATH } from './paths.ts';
import {
  each,
  given,
  keywordsOf,
  positional,
  type Method,
  type Module,
  type Type,
  type Types,
} from './row.ts';

// eslint-disable-next-line no-control-regex -- Python counts these controls as white space
const SPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
// eslint-disable-next-line no-control-regex -- and these as line breaks
const LINE_BREAK = /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/;
const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz';

const texts = (parts: string[]): Value[] => parts.map((part) => str(part));

function strip(sides: string): Method<StrValue> {
  return ({ value }, call) => {
    const set = given(bind(call, ['chars'])[0], (chars) => new Set(asText(chars)));
    const characters = Array.from(value);
    const isKept = (character: string): boolean => !(set ? set.has(character) : SPACE.test(character));
    const first = characters.findIndex(isKept);
    const end = sides === 'lstrip' ? undefined : characters.findLastIndex(isKept) + 1;
    return str(first < 0 ? '' : characters.slice(sides === 'rstrip' ? 0 : first, end).join(''));
  };
}

function split(name: string): Method<StrValue> {
  return ({ value }, call) => {
    const [separator, most] = bind(call, ['sep', 'maxsplit']);
    const mark = given(separator, asText);
    const limit = given(most, countOf) ?? -1;
    const parts =
      mark === undefined ? value.split(SPACE).filter(Boolean) : value.split(mark || raise('ValueError'));
    call.run.growItems(parts.length);
    if (limit < 0 || (mark !== undefined && parts.length <= limit + 1)) return list(texts(parts));
    if (mark === undefined || (name === 'rsplit' && mark.length > 1)) unsupported();
    const rest = parts.splice(name === 'split' ? limit : 0, parts.length - limit).join(mark);
    return list(texts(name === 'split' ? [...parts, rest] : [rest, ...parts]));
  };
}

function replace({ value }: StrValue, call: Invocation): Value {
  const [old, fresh, most] = bind(call, ['old', 'new', 'count'], 2);
  const [from, to] = [asText(old) || unsupported(), asText(fresh)];
  let left = given(most, countOf) ?? -1;
  call.run.grow((value.split(from).length - 1) * to.length);
  return str(value.replaceAll(from, () => (left !== 0 && left-- ? to : from)));
}

function join({ value }: StrValue, call: Invocation): Value {
  const { run } = call;
  const items = iterate(run, sole(call, 'iterable'));
  return run.derive(items, () => {
    const parts = items.map((item) => asText(plain(item)));
    run.grow(parts.reduce((length, part) => length + part.length + value.length, 0));
    return str(parts.join(value));
  });
}

function affix(name: 'startsWith' | 'endsWith'): Method<StrValue> {
  return ({ value }, call) => {
    const wanted = sole(call, 'prefix');
    return bool((wanted.kind === 'tuple' ? wanted.items : [wanted]).some((one) => value[name](asText(one))));
  };
}

function find({ value }: StrValue, call: Invocation): number {
  const at = value.indexOf(asText(sole(call, 'sub')));
  return at < 0 ? at : codePointCount(value.slice(0, at));
}

const justify =
  (align: string): Method<StrValue> =>
  ({ value }, call) => {
    const [width, fill] = bind(call, ['width', 'fillchar'], 1);
    return str(padded(call.run, value, countOf(width), given(fill, asText) ?? ' ', align));
  };

/** Title case differs from upper case for a few letters, which all grow or are digraphs. */
function capitalize(word: string): string {
  const [first = '', ...rest] = word;
  if (first.toUpperCase().length !== first.length || /[Ǆ-ǌǱ-ǳ\u10d0-\u10ff]/.test(first)) unsupported();
  return first.toUpperCase() + rest.join('').toLowerCase();
}

const matches =
  (pattern: RegExp): Method<StrValue> =>
  ({ value }) =>
    bool(pattern.test(value));

const TEXT: Type<StrValue> = {
  moves: { join },
  computes: {
    format: ({ value }, call) => formatBraces(call.run, value, positional(call), keywordsOf(call)),
    upper: ({ value }) => str(value.toUpperCase()),
    lower: ({ value }) => str(value.toLowerCase()),
    capitalize: ({ value }) => str(capitalize(value)),
    title: ({ value }) => str(value.replace(/\p{Cased}+/gu, capitalize)),
    ...each('strip lstrip rstrip', strip),
    ...each('split rsplit', split),
    splitlines({ value }, call) {
      bind(call, []);
      const lines = value.split(LINE_BREAK);
      call.run.growItems(lines.length);
      return list(texts(lines.at(-1) === '' ? lines.slice(0, -1) : lines));
    },
    partition({ value }, call) {
      const mark = asText(sole(call, 'sep')) || raise('ValueError');
      const at = value.indexOf(mark);
      return tuple(
        texts(at < 0 ? [value, '', ''] : [value.slice(0, at), mark, value.slice(at + mark.length)]),
      );
    },
    replace,
    startswith: affix('startsWith'),
    endswith: affix('endsWith'),
    removeprefix({ value }, call) {
      const prefix = asText(sole(call, 'prefix'));
      return str(value.startsWith(prefix) ? value.slice(prefix.length) : value);
    },
    removesuffix({ value }, call) {
      const suffix = asText(sole(call, 'suffix'));
      return str(value.endsWith(suffix) ? value.slice(0, value.length - suffix.length) : value);
    },
    find: (self, call) => int(find(self, call)),
    index: (self, call) => (find(self, call) < 0 ? raise('ValueError') : int(find(self, call))),
    count: ({ value }, call) => int(value.split(asText(sole(call, 'sub')) || unsupported()).length - 1),
    center({ value }, call) {
      const [width, fill] = bind(call, ['width', 'fillchar'], 1);
      const [size, length, filler] = [countOf(width), codePointCount(value), given(fill, asText) ?? ' '];
      // An odd width puts the spare character before the text, as a format does not.
      const isEarly = size > length && ((size - length) & size & 1) === 1;
      return str(padded(call.run, isEarly ? filler + value : value, size, filler, '^'));
    },
    isupper: matches(/^\P{Ll}*$(?<=\p{Lu}.*)/su),
    islower: matches(/^\P{Lu}*$(?<=\p{Ll}.*)/su),
    ljust: justify('<'),
    rjust: justify('>'),
    zfill({ value }, call) {
      const sign = /^[+-]?/.exec(value)?.[0] ?? '';
      return str(
        sign +
          padded(call.run, value.slice(sign.length), countOf(sole(call, 'width')) - sign.length, '0', '>'),
      );
    },
    isdigit: ({ value }) => (/\p{No}/u.test(value) ? unsupported() : bool(/^\p{Nd}+$/u.test(value))),
    isalpha: matches(/^\p{L}+$/u),
    isalnum: matches(/^[\p{L}\p{N}]+$/u),
    encode({ value }, call) {
      const [encoding, errors] = bind(call, ['encoding', 'errors']);
      return bytes(encode(value, encoding, errors));
    },
  },
};

export const TEXT_TYPES: Types = {
  str: TEXT,
  bytes: BYTES,
  bytearray: BYTES,
  uuid: {
    attributes: {
      hex: ({ text }) => str(text),
      int: ({ text }) => int(BigInt(`0x${text}`)),
      bytes: ({ text }) => bytes(fromHex(text) as Uint8Array),
      urn: ({ text }) => str(`urn:uuid:${dashedUuid(text)}`),
    },
  },
  regex: { attributes: { pattern: ({ pattern }) => str(pattern) } },
  path: PATH,
};

function toText(call: Invocation): Value {
  const [value = str(''), encoding, errors] = bind(call, ['object', 'encoding', 'errors']);
  return encoding ? decode(dataOf(plain(value)), encoding, errors) : textOf(call.run, value);
}

const inRadix =
  (type: string): Builtin =>
  (call) =>
    str(format(call.run, int(integerOf(sole(call, 'number'))), `#${type}`));

export const TEXT_FUNCTIONS: Module = {
  constants: {
    'string.ascii_lowercase': () => str(LOWER_CASE),
    'string.ascii_uppercase': () => str(LOWER_CASE.toUpperCase()),
    'string.ascii_letters': () => str(LOWER_CASE + LOWER_CASE.toUpperCase()),
    'string.digits': () => str('0123456789'),
  },
  moves: { str: toText, repr: (call) => textOf(call.run, sole(call, 'obj'), 'repr') },
  computes: {
    format(call) {
      const [value, specification] = bind(call, ['value', 'format_spec'], 1);
      return str(format(call.run, value as Value, given(specification, asText) ?? ''));
    },
    hex: inRadix('x'),
    oct: inRadix('o'),
    bin: inRadix('b'),
    chr(call) {
      const code = countOf(sole(call, 'i'));
      return code >= 0 && code <= 0x10ffff ? str(String.fromCodePoint(code)) : raise('ValueError');
    },
    ord(call) {
      const text = asText(sole(call, 'c'));
      return /^[^]$/u.test(text) ? int(text.codePointAt(0) ?? 0) : raise('TypeError');
    },
  },
};
