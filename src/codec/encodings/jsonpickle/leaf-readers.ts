import { parsePython } from '../../syntax/python/grammar.ts';
import { make } from '../../value/build.ts';
import { fromBase64 } from '../../value/bytes.ts';
import type { Span, Value } from '../../value/model.ts';
import { Findings } from '../../value/problems.ts';
import { visit } from '../../value/walk.ts';
import { expectParsed, expectString } from '../engine/payloads.ts';
import type { Reader } from '../engine/reader.ts';
import { fromBase85, fromPythonBase64, fromQuotedPrintable } from './byte-texts.ts';
import { splitName, type Tag } from './tags.ts';

type ReadLeaf = (payload: Value, reader: Reader) => Value;
type Decoder = (text: string) => Uint8Array | undefined;

/** The library gives empty bytes for anything that it cannot decode. */
function bytesReader(wanted: string, decode: Decoder, libraryDecode = decode): ReadLeaf {
  return (payload, reader) => {
    if (!reader.predicting) return make('bytes', { data: expectParsed(payload, wanted, decode) });
    return make('bytes', {
      data: (payload.kind === 'str' && libraryDecode(payload.value)) || new Uint8Array(),
    });
  };
}

function symbolReader(role: 'type' | 'function'): ReadLeaf {
  return (payload) => make('symbol', { ...splitName(expectString(payload)), role });
}

function readModule(payload: Value): Value {
  return make('symbol', { name: expectString(payload).split('/')[0], role: 'module' });
}

/** Offsets in the source are not offsets in the document, so every node gets the span of its string. */
function parseSource(source: string, { start, end }: Span): Value | undefined {
  const findings = new Findings();
  const value = parsePython(source, findings);
  if (!value || value.kind === 'ref' || findings.errorCount > 0) return undefined;
  const parts: Value[] = [value];
  for (const part of parts) {
    visit(part, (node) => {
      Object.assign(node, { start, end });
      if (node.kind === 'dict') for (const key of node.keys) if (key.start >= 0) parts.push(key);
    });
  }
  return value;
}

/** A module's name, a slash and source text, which is parsed and never run. */
function readRepr(payload: Value, reader: Reader): Value {
  const text = expectString(payload);
  const slash = text.indexOf('/');
  const [module, source] = [text.slice(0, Math.max(slash, 0)), text.slice(slash + 1)];
  if (module === source) return readModule(payload);
  reader.warn(
    payload,
    'old-form',
    'py/repr holds source text. jsonpickle 4 gives None for it unless safe=False, which runs it.',
  );
  return (
    parseSource(source, payload) ??
    make('opaque', { name: /^[\w.]+/.exec(source)?.[0] ?? 'object', text: source })
  );
}

const readQuoted = bytesReader('quoted-printable text', fromQuotedPrintable);

/** The tags that hold only text. */
export const LEAF_READERS: Partial<Record<Tag, ReadLeaf>> = {
  'py/b64': bytesReader('base64', fromBase64, fromPythonBase64),
  'py/b85': bytesReader('base85', fromBase85),
  'py/bytes': (payload, reader) => {
    reader.warn(payload, 'old-form', 'py/bytes is an early form, which jsonpickle 4 leaves as a dict.');
    return readQuoted(payload, reader);
  },
  'py/type': symbolReader('type'),
  'py/function': symbolReader('function'),
  'py/mod': readModule,
  'py/repr': readRepr,
};
