import { list, make, str } from '../../../../value/build.ts';
import {
  fromBase64,
  fromHex,
  fromLatin1,
  fromUtf8,
  toBase64,
  toHex,
  toLatin1,
  toUrlSafeBase64,
  toUtf8,
} from '../../../../value/bytes.ts';
import type { Value, ValueOf } from '../../../../value/model.ts';
import { asText, bind, sole } from '../../../constructors/call.ts';
import { SCALARS } from '../../constructors/scalars.ts';
import { iterate } from '../objects/protocols.ts';
import { raise, rowOf, type Builtin, unsupported } from '../objects/runtime.ts';
import { each, given, type Type } from './row.ts';
import type { Module } from './row.ts';

export const bytes = (data: Uint8Array): Value => make('bytes', { data });

export function dataOf(value: Value | undefined): Uint8Array {
  return value?.kind === 'bytes' || value?.kind === 'bytearray' ? value.data : raise('TypeError');
}

/** The highest code point of each character set that is a run of Unicode's first. */
const CHARACTER_SETS = { utf8: 0x10ffff, ascii: 0x7f, usascii: 0x7f, latin1: 0xff, iso88591: 0xff };

function highestOf(encoding: Value | undefined): number {
  const name = (given(encoding, asText) ?? 'utf8').toLowerCase().replace(/[-_]/g, '');
  return rowOf(CHARACTER_SETS, name) ?? unsupported();
}

export function encode(text: string, encoding: Value | undefined, errors: Value | undefined): Uint8Array {
  const highest = highestOf(encoding);
  if (/\p{Cs}/u.test(text)) unsupported();
  if (highest > 0xff) return toUtf8(text);
  const substitute = (): string =>
    rowOf({ ignore: '', replace: '?' }, given(errors, asText) ?? '') ??
    (errors ? unsupported() : raise('UnicodeEncodeError'));
  return fromLatin1(text.replace(/[^]/gu, (found) => (found.charCodeAt(0) > highest ? substitute() : found)));
}

export function decode(data: Uint8Array, encoding: Value | undefined, errors: Value | undefined): Value {
  const highest = highestOf(encoding);
  const text =
    highest > 0xff ? fromUtf8(data) : data.every((byte) => byte <= highest) ? toLatin1(data) : undefined;
  return str(text ?? (errors ? unsupported() : raise('UnicodeDecodeError')));
}

export const BYTES: Type<ValueOf<'bytes' | 'bytearray'>> = {
  computes: {
    decode({ data }, call) {
      const [encoding, errors] = bind(call, ['encoding', 'errors']);
      return decode(data, encoding, errors);
    },
    hex: ({ data }, call) => (bind(call, []), str(toHex(data))),
  },
};

function toBytes(kind: string): Builtin {
  return (call) => {
    const [source, encoding, errors] = bind(call, ['source', 'encoding', 'errors']);
    const isPlain = !source || ['int', 'bytes', 'bytearray'].includes(source.kind);
    if (source?.kind === 'ndarray' || (source?.kind === 'str' && !encoding)) unsupported();
    const argument =
      source?.kind === 'str'
        ? bytes(encode(source.value, encoding, errors))
        : isPlain
          ? source
          : list(iterate(call.run, source));
    return SCALARS[kind]({ ...call, items: argument ? [argument] : [], keywords: [] });
  };
}

function fromText(read: (text: string) => Uint8Array | undefined): Builtin {
  return (call) => {
    const source = sole(call, 's');
    return bytes(read(source.kind === 'str' ? source.value : toLatin1(dataOf(source))) ?? unsupported());
  };
}

const toAscii =
  (write: (data: Uint8Array) => string): Builtin =>
  (call) => {
    const data = dataOf(sole(call, 's'));
    call.run.grow(data.length * 2);
    return bytes(fromLatin1(write(data)));
  };

export const BYTES_FUNCTIONS: Module = {
  computes: {
    ...each('bytes bytearray', toBytes),
    ...each('b64encode standard_b64encode', () => toAscii(toBase64)),
    urlsafe_b64encode: toAscii(toUrlSafeBase64),
    'binascii.hexlify': toAscii(toHex),
    ...each('b64decode standard_b64decode urlsafe_b64decode', () =>
      fromText((text) => (text.length % 4 ? undefined : fromBase64(text))),
    ),
    'binascii.unhexlify': fromText(fromHex),
  },
};
