import type { Value } from './value/model.ts';
import type { Finding, Problem } from './value/problems.ts';
import { Sources } from './value/sources.ts';

const sourcesByRoot = new WeakMap<Value, Sources>();

/** Lets later problems with this value be placed in the text that it was read from. */
export function rememberSources(root: Value, sources: Sources): void {
  sourcesByRoot.set(root, sources);
}

/** Places a value that was made from another in that one's text. */
export function shareSources(original: Value, made: Value): void {
  const sources = sourcesByRoot.get(original);
  if (sources) rememberSources(made, sources);
}

/** Problems with a value that was not read from text stand at line 1, column 1, and rely on their path. */
export function placeProblems(root: Value, findings: Finding[]): Problem[] {
  const sources = sourcesByRoot.get(root) ?? new Sources('');
  return findings.map((finding) => sources.place(finding));
}
