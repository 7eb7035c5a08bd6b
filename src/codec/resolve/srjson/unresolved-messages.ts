import { cite } from '../../syntax/config/reader.ts';
import type { Span, Value } from '../../value/model.ts';
import type { Fix } from '../../value/problems.ts';
import { shorten } from '../../value/strings.ts';
import { dottedPath, isPastable, type Place, type Places } from './dotted-paths.ts';
import type { Delimiters } from './tags.ts';

function describe(value: Value): string {
  if (value.kind === 'bool') return String(value.value);
  return value.kind === 'null' ? 'null' : value.kind === 'dict' ? 'an object' : 'an array';
}

export function explainUnpastable(body: string, target: Value): string {
  return `${cite(body)} is ${describe(target)}, so this tag becomes |MISSING:…|. A tag must lead to a string or a number.`;
}

export function explainAbsent(body: string): string {
  return `Nothing is at ${cite(body)}, so this tag becomes |MISSING:…|. Paths start at the document's root.`;
}

/** A sentence that names the nearest existing path, and a fix when a tag could use that path. */
export function suggestPath(
  body: string,
  { places, from, at, delimiters }: { places: Places; from: Place; at: Span; delimiters: Delimiters },
): { hint: string; fix?: Fix } | undefined {
  const nearest = places.nearest(body, from);
  if (!nearest) return undefined;
  const path = dottedPath(nearest.place);
  const hint = ` The nearest existing path is ${cite(path)}.`;
  if (!nearest.isWhole || !isPastable(nearest.place.value)) return { hint };
  const tag = delimiters.join(path);
  const edit = { start: at.start, end: at.end, text: JSON.stringify(tag).slice(1, -1) };
  return { hint, fix: { title: `Change it to ${shorten(tag)}`, edits: [edit] } };
}
