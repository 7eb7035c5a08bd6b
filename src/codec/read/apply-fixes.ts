import type { Finding, Fix, TextEdit } from '../value/problems.ts';

/**
 * The edits that apply the fix of every error at once, in order and with none touching another. A fix that
 * overlaps an earlier one is left out whole; reading the result offers it again.
 */
export function fixAllEdits(findings: readonly Finding[]): TextEdit[] {
  const entries = findings
    .flatMap(({ severity, fix }) =>
      severity === 'error' && fix ? fix.edits.map((edit) => ({ edit, fix })) : [],
    )
    .sort((left, right) => left.edit.start - right.edit.start || left.edit.end - right.edit.end);
  const overlapping = new Set<Fix>();
  let reached = 0;
  for (const { edit, fix } of entries) {
    if (edit.start < reached) overlapping.add(fix);
    else if (!overlapping.has(fix)) reached = edit.end;
  }

  const edits: TextEdit[] = [];
  for (const { edit, fix } of entries) {
    if (overlapping.has(fix)) continue;
    const last = edits.at(-1);
    // Editors disagree about the order of insertions at one offset, so touching edits become one.
    if (last?.end === edit.start)
      edits[edits.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else edits.push(edit);
  }
  return edits;
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    pieces.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  return pieces.join('') + text.slice(copied);
}
