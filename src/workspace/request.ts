import type { AnalysisRequest, InputRequest } from '../../worker/protocol.ts';
import type { WriteOptions } from '../codec/encodings/engine/encoding.ts';
import type { InputDocument, OutputSettings, PlaygroundDocument } from './document.ts';

/** ASCII, so that no encoding turns it into escapes. */
const MASK = '********';

interface RequestSettings {
  generation: number;
  preferRecovered: boolean;
  secrets: Record<string, string>;
}

function writeOptions({
  layout,
  sortKeys,
  asciiOnly,
  escapeSlash,
  allowNan,
  coerceKeys,
  floatPrecision,
}: OutputSettings): WriteOptions {
  const indent = layout === 'library' ? undefined : layout === 'tab' ? '\t' : layout;
  return { indent, sortKeys, asciiOnly, escapeSlash, allowNan, coerceKeys, floatPrecision };
}

/** What to ask the worker about a document. Passwords go as masks, so no view can show one. */
export function requestFor(
  document: PlaygroundDocument,
  { generation, preferRecovered, secrets }: RequestSettings,
): AnalysisRequest {
  const masks = Object.fromEntries(Object.keys(secrets).map((path) => [path, MASK]));
  const inputRequest = (input: InputDocument): InputRequest => ({
    content: input.content,
    options: {
      syntax: input.syntax,
      encoding: input.encoding,
      charset: input.charset,
      keepWrappers: input.keepWrappers,
      unwrapStrings: input.unwrapStrings,
      idNumbering: input.idNumbering,
      files: Object.fromEntries(input.files.map(({ name, text }) => [name, text])),
      env: input.env,
      platform: input.platform,
      keepVars: input.keepVars,
      delimiters: input.delimiters,
      answers: { ...input.answers, ...masks },
      numbers: document.output.numbers,
      customTypes: document.customTypes,
    },
  });
  return {
    generation,
    preferRecovered,
    input: inputRequest(document.input),
    other: document.mode === 'compare' ? inputRequest(document.other) : undefined,
    exact: document.exact,
    compat: document.compat,
    output: writeOptions(document.output),
  };
}
