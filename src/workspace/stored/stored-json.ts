import { fromUtf8, toBase64 } from '../../codec/value/bytes.ts';
import { restore, VERSION, type Carrier, type Restored, type StoredDocument } from './stored-document.ts';

// The user's data is only ever a string in this JSON, so the built-in parser cannot alter it.

const CONTENT_START = /"input"\s*:\s*\{\s*"(text|bytes)"\s*:\s*(\{\s*"utf8"\s*:\s*)?"/;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** Most files are text, which compresses far better than its base64 does. */
function bytesAsJson(bytes: Uint8Array): unknown {
  const utf8 = bytes.includes(0) ? undefined : fromUtf8(bytes);
  return utf8 === undefined ? toBase64(bytes) : { utf8 };
}

/** Well-formed text: lone surrogates are escaped, so it survives UTF-8. */
export function toJson(stored: StoredDocument, indent?: number): string {
  return JSON.stringify(
    stored,
    (_, value: unknown) => (value instanceof Uint8Array ? bytesAsJson(value) : value),
    indent,
  );
}

/** Gives nothing for text that is not JSON. */
export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The string that starts at `start`, as far as it is well formed. */
function leadingString(json: string, start: number): string {
  let end = start;
  while (end < json.length && json[end] !== '"' && json[end] >= ' ') {
    ESCAPE.lastIndex = end;
    if (json[end] !== '\\') end++;
    else if (ESCAPE.test(json)) end = ESCAPE.lastIndex;
    else break;
  }
  return JSON.parse(`"${json.slice(start, end)}"`) as string;
}

/** What can be had from JSON that is cut short or garbled: all of it if it parses, else the start of the input. */
export function salvage(json: string, carrier: Carrier): Restored['document'] {
  const whole = restore(parseJson(json), carrier).document;
  const found = whole ? undefined : CONTENT_START.exec(json);
  if (!found) return whole;
  const [opening, name, asUtf8] = found;
  const member = asUtf8 ? 'text' : name;
  let content = leadingString(json, found.index + opening.length);
  if (member === 'bytes') content = content.slice(0, content.length - (content.length % 4));
  if (content === '') return undefined;
  return restore({ version: VERSION, input: { [member]: content } }, carrier).document;
}

export function damaged(carrier: Carrier, document: Restored['document'], advice = ''): Restored {
  const outcome = document
    ? 'This is what could be salvaged; it may be incomplete or altered.'
    : 'Nothing could be salvaged from it.';
  return { document, warnings: [`This ${carrier} is damaged or cut short. ${outcome} ${advice}`.trim()] };
}
