import { toLatin1 } from '../../value/bytes.ts';

const SAMPLE = 4096;

/* eslint-disable no-control-regex -- file signatures and binary data are made of control characters */
const SIGNATURES: readonly [RegExp, string][] = [
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^%PDF-/, 'a PDF document'],
  [/^PK\x03\x04/, 'a ZIP archive'],
  [/^\x1f\x8b/, 'gzip data'],
  [/^BZh\d1AY/, 'bzip2 data'],
  [/^\xfd7zXZ/, 'xz data'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard data'],
  [/^\x80[\x02-\x05]/, 'a Python pickle'],
  [/^\x93NUMPY/, 'a numpy .npy file'],
  [/^SQLite format 3\0/, 'an SQLite database'],
  [/^PAR1\x15/, 'a Parquet file'],
];

/** Controls other than white space and the escape that colours logs. */
const CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

/** What a file is, by its first bytes, when it is a known kind that is not text. */
export function binaryFormat(bytes: Uint8Array): string | undefined {
  const head = toLatin1(bytes.subarray(0, 16));
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}

/** A document with a few control characters in it is still a document. */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  if (/^\s*[[{][\s[{]*["'\d\]}]/.test(sample)) return false;
  const controls = sample.match(CONTROLS)?.length ?? 0;
  return sample.includes('\0') || (controls >= 2 && controls > sample.length / 50);
}
