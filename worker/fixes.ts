import { fixAllEdits } from '../src/codec/read/apply-fixes.ts';
import type { TextEdit } from '../src/codec/value/problems.ts';
import type { Input } from './input.ts';

/** Every error's quick fix, grouped by the file that it edits. */
export function allFixes(input: Input): { file?: string; edits: TextEdit[] }[] {
  const byFile = new Map<string | undefined, TextEdit[]>();
  for (const edit of fixAllEdits(input.reading.findings)) {
    const location = input.locate(edit);
    if (!location) continue;
    const edits = byFile.get(location.file) ?? [];
    edits.push({ start: location.start, end: location.end, text: edit.text });
    byFile.set(location.file, edits);
  }
  return [...byFile].map(([file, edits]) => ({ file, edits }));
}
