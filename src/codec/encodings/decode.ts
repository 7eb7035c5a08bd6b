import type { Value } from '../value/model.ts';
import { Findings } from '../value/problems.ts';
import type { Encoded } from './encode.ts';
import type { Encoding } from './engine/encoding.ts';
import { libraryParse } from './engine/library-parse.ts';
import { Reader, type ReaderSetup } from './engine/reader.ts';
import type { WriteOptions } from './options.ts';

/** Reads a payload's tags for what they mean. May throw a `LimitError`. */
export function decodeTags(
  json: Value,
  encoding: Encoding,
  context: Omit<ReaderSetup, 'library' | 'predicting'>,
): Value {
  return (
    encoding.decode?.(json, new Reader({ ...context, library: encoding.library.name, predicting: false })) ??
    json
  );
}

/** What the library's own reader gives for this JSON. Throws `LibraryRaises` where the library would raise. */
export function predictRead(
  { json, types, enums }: Encoded,
  encoding: Encoding,
  options?: WriteOptions,
): Value {
  const reader = new Reader({
    library: encoding.library.name,
    predicting: true,
    types,
    enums,
    options,
    findings: new Findings(),
  });
  const parsed = libraryParse(json, encoding, reader);
  return encoding.decode?.(parsed, reader) ?? parsed;
}
