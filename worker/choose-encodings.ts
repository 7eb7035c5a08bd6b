import type { Encoding } from '../src/codec/encodings/engine/encoding.ts';
import { jsonplus } from '../src/codec/encodings/jsonplus/exact.ts';
import { plain } from '../src/codec/encodings/plain/plain.ts';
import { encodingById, needEncodings } from '../src/codec/encodings/registry.ts';
import type { Input } from './input.ts';
import type { AnalysisRequest, Pane } from './protocol.ts';

/** Whether no library is named, by the input or for Exact, and plain JSON holds all of the value. */
export function startsPlain(request: AnalysisRequest, input: Input): boolean {
  return Boolean(request.adapts) && !request.exact && input.reading.encoding === 'none' && input.isPlainJson;
}

/** Exact starts on the input's own library, and Compat on that library's other mode. May throw `MissingParts`. */
export function chooseEncodings(request: AnalysisRequest, input: Input): Record<Pane, Encoding> {
  const inRole = (encoding: Encoding | undefined, role: Pane): Encoding | undefined =>
    encoding?.role === role ? encoding : encodingById(encoding?.counterpart ?? '');
  const isJavaScript = input.reading.syntax === 'javascript';
  const own = inRole(encodingById(input.reading.encoding), 'exact');
  const exactId = request.exact ?? own?.id ?? (isJavaScript ? 'superjson-js' : 'jsonplus');
  const compatId = request.compat ?? (isJavaScript ? 'json-stringify' : undefined);
  needEncodings([exactId, compatId]);
  const exact = encodingById(exactId) ?? jsonplus;
  const usual = (): Encoding | undefined => (startsPlain(request, input) ? plain : inRole(exact, 'compat'));
  return { exact, compat: encodingById(compatId ?? '') ?? usual() ?? plain };
}
