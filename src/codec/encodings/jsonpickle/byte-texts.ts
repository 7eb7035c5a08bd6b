import { fromBase64, fromLatin1 } from '../../value/bytes.ts';

const BASE85 = new Map(
  Array.from(
    '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~',
    (digit, worth) => [digit, worth],
  ),
);

/** Python's `b85decode`. A short last group counts as filled with the highest digit. */
export function fromBase85(text: string): Uint8Array | undefined {
  const groups = Math.ceil(text.length / 5);
  const view = new DataView(new ArrayBuffer(groups * 4));
  for (let group = 0; group < groups; group++) {
    let word = 0;
    for (let index = group * 5; index < group * 5 + 5; index++)
      word = word * 85 + (BASE85.get(text[index] ?? '~') ?? NaN);
    if (!(word < 2 ** 32)) return undefined;
    view.setUint32(group * 4, word);
  }
  return new Uint8Array(view.buffer, 0, groups * 4 - (groups * 5 - text.length));
}

export function fromQuotedPrintable(text: string): Uint8Array | undefined {
  if (/[\u0080-\uffff]/.test(text)) return undefined;
  return fromLatin1(
    text.replace(/=(?:\r?\n|([0-9a-f]{2}))/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : '',
    ),
  );
}

/** Python's `b64decode`, which skips what is not base64, ends at the padding, and needs that padding. */
export function fromPythonBase64(text: string): Uint8Array | undefined {
  let digits = '';
  for (const [, run, padding] of text.replace(/[^A-Za-z0-9+/=]/g, '').matchAll(/([^=]*)(=*)/g)) {
    digits += run;
    if (digits.length % 4 >= 2 && (digits.length % 4) + padding.length >= 4) return fromBase64(digits);
  }
  return digits.length % 4 === 0 ? fromBase64(digits) : undefined;
}
