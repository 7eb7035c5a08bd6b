const CHUNK = 0x2000;

/** One character per byte. */
export function toLatin1(data: Uint8Array): string {
  let text = '';
  // Spreading would step through an iterator, which is several times slower.
  for (let start = 0; start < data.length; start += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, data.subarray(start, start + CHUNK));
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) data[index] = text.charCodeAt(index);
  return data;
}

export function toBase64(data: Uint8Array): string {
  return btoa(toLatin1(data));
}

export function toUrlSafeBase64(data: Uint8Array): string {
  return toBase64(data).replaceAll('+', '-').replaceAll('/', '_');
}

/** Takes either alphabet, white space and missing padding. Gives nothing for anything else. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    return fromLatin1(atob(text.replaceAll('-', '+').replaceAll('_', '/')));
  } catch {
    return undefined;
  }
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function toHex(data: Uint8Array): string {
  let text = '';
  for (let start = 0; start < data.length; start += CHUNK)
    text += Array.from(data.subarray(start, start + CHUNK), (byte) => HEX[byte]).join('');
  return text;
}

export function fromHex(text: string): Uint8Array | undefined {
  if (text.length % 2 !== 0 || /[^0-9a-f]/i.test(text)) return undefined;
  return Uint8Array.from({ length: text.length / 2 }, (_, index) =>
    parseInt(text.slice(index * 2, index * 2 + 2), 16),
  );
}

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Gives nothing for bytes that are not valid UTF-8. A byte order mark stays in the text. */
export function fromUtf8(data: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(data);
  } catch {
    return undefined;
  }
}

const PRINTED_UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;

/** The 32 digits of a UUID in any spelling that Python's `UUID()` takes. */
export function uuidDigits(text: string): string | undefined {
  if (PRINTED_UUID.test(text))
    // Joined pieces are one flat string, where a sum would keep each of them.
    return [text.slice(0, 8), text.slice(9, 13), text.slice(14, 18), text.slice(19, 23), text.slice(24)].join(
      '',
    );
  const digits = text.replace(/^urn:|uuid:|[{}-]/g, '').toLowerCase();
  return /^[0-9a-f]{32}$/.test(digits) ? digits : undefined;
}

export function dashedUuid(digits: string): string {
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const data = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    data.set(chunk, offset);
    offset += chunk.length;
  }
  return data;
}
