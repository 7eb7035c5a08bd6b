import { deflateSync, Inflate } from 'fflate';
import { fromBase64, toUrlSafeBase64, toUtf8 } from '../../codec/value/bytes.ts';
import { LIMITS, LimitError } from '../../codec/value/limits.ts';
import { sizeOf, type PlaygroundDocument } from '../document.ts';
import { LINK_LENGTH } from '../limits.ts';
import { newerVersionWarning, restore, store, VERSION, type Restored } from '../stored/stored-document.ts';
import { damaged, parseJson, salvage, toJson } from '../stored/stored-json.ts';

// The form that Share writes: v<version>=<base64url of the deflated JSON>.<checksum of that text>

const CHECKSUM_DIGITS = 8;
/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by much. */
const STEP = 1024;
/** A step that meets a fault gives nothing, so damaged data is taken in small ones. */
const SALVAGE_STEP = 16;
const SALVAGE_STEPS = 4096;

/** FNV-1a, which changes whenever any one character does. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_DIGITS, '0');
}

/** The link parameter for a document, or nothing when it is too large for a link. */
export function pack(document: PlaygroundDocument): string | undefined {
  if (sizeOf(document) > LIMITS.linkBytes) return undefined;
  const json = toUtf8(toJson(store(document)));
  if (json.length > LIMITS.linkBytes) return undefined;
  const data = toUrlSafeBase64(deflateSync(json)).replaceAll('=', '');
  return data.length > LINK_LENGTH ? undefined : `v${VERSION}=${data}.${checksum(data)}`;
}

/** The text up to the end or the first fault, without a character that either one splits. */
function inflateText(bytes: Uint8Array, step: number): string {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const stream = new Inflate((chunk) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  });
  for (let start = 0; start < bytes.length; start += step) {
    try {
      stream.push(bytes.subarray(start, start + step));
    } catch {
      break;
    }
    if (size > LIMITS.linkBytes) throw new LimitError('linkBytes', 'This link, inflated,');
  }
  return text;
}

/** Opens what follows `v<version>=`. Text after the checksum, such as a sentence's full stop, is ignored. */
export function unpack(version: number, packed: string): Restored {
  const [, data = '', sum = ''] = /^([\w-]*)(?:\.(\w*))?/.exec(packed) ?? [];
  const intact = sum.startsWith(checksum(data));
  // One base64 digit alone holds no whole byte.
  const bytes = fromBase64(data.length % 4 === 1 ? data.slice(0, -1) : data) ?? new Uint8Array();
  const salvageStep = Math.min(STEP, Math.max(SALVAGE_STEP, Math.ceil(bytes.length / SALVAGE_STEPS)));
  let json: string;
  try {
    json = inflateText(bytes, intact ? STEP : salvageStep);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { warnings: [`${error.message} It was not opened; ask for a workspace file instead.`] };
  }
  if (version > VERSION) {
    const document = salvage(json, 'link');
    const outcome = document ? 'This is what could be salvaged.' : 'Nothing could be salvaged from it.';
    return { document, warnings: [newerVersionWarning('link', outcome)] };
  }
  const stored = intact ? parseJson(json) : undefined;
  if (stored !== undefined) return restore(stored, 'link');
  return damaged('link', salvage(json, 'link'), 'Ask for the link again, or for a workspace file.');
}
