// Node's own TextDecoder departs from the Encoding Standard. This is that standard there, and the native one in browsers.
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { toLatin1, toUtf8 } from '../../value/bytes.ts';

export interface Charset {
  id: string;
  label: string;
}

/** In menu order. */
export const CHARSETS: readonly Charset[] = Object.entries({
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
  'utf-32le': 'UTF-32LE',
  'utf-32be': 'UTF-32BE',
  'windows-1252': 'Windows-1252',
  'iso-8859-1': 'Latin-1',
  'iso-8859-15': 'Latin-9',
  macintosh: 'Mac Roman',
  'windows-1250': 'Windows-1250 (Central European)',
  'iso-8859-2': 'Latin-2 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  'koi8-r': 'KOI8-R (Cyrillic)',
  ibm866: 'DOS 866 (Cyrillic)',
  'windows-1253': 'Windows-1253 (Greek)',
  'windows-1254': 'Windows-1254 (Turkish)',
  'windows-1255': 'Windows-1255 (Hebrew)',
  'windows-1256': 'Windows-1256 (Arabic)',
  'windows-1257': 'Windows-1257 (Baltic)',
  'windows-1258': 'Windows-1258 (Vietnamese)',
  'windows-874': 'Windows-874 (Thai)',
  shift_jis: 'Shift JIS (Japanese)',
  'euc-jp': 'EUC-JP (Japanese)',
  gb18030: 'GB18030 (Simplified Chinese)',
  big5: 'Big5 (Traditional Chinese)',
  'euc-kr': 'EUC-KR (Korean)',
}).map(([id, label]) => ({ id, label }));

/** By one of our ids, or else by any label of the Encoding Standard, such as `gbk`, `cp1251` or `sjis`. */
export function charsetById(label: string): Charset | undefined {
  const listed = (id: string): Charset | undefined => CHARSETS.find((charset) => charset.id === id);
  const standard = normalizeEncoding(label);
  if (standard === null || standard === 'replacement') return listed(label.toLowerCase());
  return listed(label.toLowerCase()) ?? listed(standard) ?? { id: standard, label: standard.toUpperCase() };
}

export interface Decoded {
  text: string;
  /** False when some bytes meant nothing and became U+FFFD. */
  valid: boolean;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): Decoded {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  let points: number[] = [];
  let valid = true;
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
    const isScalar = point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
    valid &&= isScalar;
    if (points.push(isScalar ? point : 0xfffd) < 0x2000) continue;
    pieces.push(String.fromCodePoint(...points));
    points = [];
  }
  return { text: (pieces.join('') + String.fromCodePoint(...points)).replace(/^\ufeff/, ''), valid };
}

/** Decodes with an id that `charsetById` gives, leaving out its byte order mark. */
export function decodeAs(bytes: Uint8Array, id: string): Decoded {
  if (id.startsWith('utf-32')) return decodeUtf32(bytes, id === 'utf-32le');
  if (id === 'iso-8859-1') return { text: toLatin1(bytes), valid: true };
  try {
    return { text: new TextDecoder(id, { fatal: true }).decode(bytes), valid: true };
  } catch {
    return { text: new TextDecoder(id).decode(bytes), valid: false };
  }
}

export type UnicodeForm = 'utf-8' | `utf-${16 | 32}${'' | 'le' | 'be'}`;

/** The bytes of a file. UTF-16 and UTF-32 get a byte order mark, and are little-endian unless named otherwise. */
export function encodeText(text: string, form: UnicodeForm): Uint8Array {
  if (form === 'utf-8') return toUtf8(text);
  const littleEndian = !form.endsWith('be');
  const width = form.startsWith('utf-16') ? 2 : 4;
  const marked = `\ufeff${text}`;
  const view = new DataView(new ArrayBuffer(marked.length * width));
  let size = 0;
  for (let index = 0; index < marked.length; index++, size += width) {
    if (width === 2) {
      view.setUint16(size, marked.charCodeAt(index), littleEndian);
    } else {
      const point = marked.codePointAt(index) ?? 0;
      view.setUint32(size, point, littleEndian);
      if (point > 0xffff) index++;
    }
  }
  return new Uint8Array(view.buffer, 0, size);
}
