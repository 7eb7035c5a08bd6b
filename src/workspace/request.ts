import type { AnalysisRequest, InputRequest } from '../../worker/protocol.ts';
import type { WriteOptions } from '../codec/encodings/options.ts';
import { READ_OPTIONS } from '../codec/read/options.ts';
import { settingsFor } from '../codec/value/options.ts';
import type { InputDocument, OutputSettings, PlaygroundDocument } from './document.ts';

/** ASCII, so that no encoding turns it into escapes. */
const MASK = '********';

/** Which outputs are out of sight. */
export type Sight = Pick<AnalysisRequest, 'hidden' | 'foldsExact'>;

interface RequestSettings {
  generation: number;
  arrival?: number;
  preferRecovered: boolean;
  secrets: Record<string, string>;
  sight?: Sight;
}

export function writeOptions({ layout, ...settings }: OutputSettings): WriteOptions {
  const indent = layout === 'library' ? undefined : layout === 'tab' ? '\t' : layout;
  return { ...settings, indent };
}

/** What to ask the worker about a document. Passwords go as masks, so no view can show one. */
export function requestFor(
  document: PlaygroundDocument,
  { generation, arrival, preferRecovered, secrets, sight }: RequestSettings,
): AnalysisRequest {
  const masks = Object.fromEntries(Object.keys(secrets).map((path) => [path, MASK]));
  const inputRequest = (input: InputDocument): InputRequest => ({
    content: input.content,
    options: settingsFor(READ_OPTIONS, {
      ...document,
      ...input,
      files: Object.fromEntries(input.files.map(({ name, text }) => [name, text])),
      answers: { ...input.answers, ...masks },
    }),
  });
  return {
    ...sight,
    generation,
    arrival,
    adapts: document.adapts,
    preferRecovered,
    input: inputRequest(document.input),
    other: document.mode === 'compare' ? inputRequest(document.other) : undefined,
    exact: document.exact,
    compat: document.compat,
    releases: document.releases,
    library: document.library,
    output: { exact: writeOptions(document.output.exact), compat: writeOptions(document.output.compat) },
  };
}
