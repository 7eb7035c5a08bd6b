import { noteFinding, type PlacedNote } from '../src/codec/encodings/encode.ts';
import { checkLibraryOptions } from '../src/codec/encodings/engine/library-options.ts';
import { NOWHERE } from '../src/codec/value/build.ts';
import { pathOf, valueAt } from '../src/codec/value/paths.ts';
import { Findings, type Finding, type Severity } from '../src/codec/value/problems.ts';
import type { Input } from './input.ts';
import type { Output } from './output/output.ts';
import { PANES } from './panes.ts';
import type { Pane, ProblemRow, Side } from './protocol.ts';

interface Entry {
  side: Side;
  input: Input;
  pane?: Pane;
  /** Delayed, since a path and a sentence for each of half a million notes would be wasted. */
  finding(): Finding;
}

function rowOf({ side, input, pane, finding }: Entry): ProblemRow {
  const { severity, code, message, path, offer, related, fix, start, end } = finding();
  const location = input.locate({ start, end });
  const relatedAt = related && input.locate(related);
  const base = location ? start - location.start : 0;
  const { line, column } = input.reading.sources.position(start);
  return {
    severity,
    code,
    message,
    side,
    pane,
    location,
    line,
    column,
    path,
    offer,
    related: relatedAt && { location: relatedAt, message: related.message },
    fix: location &&
      fix && {
        title: fix.title,
        edits: fix.edits.map((edit) => ({ ...edit, start: edit.start - base, end: edit.end - base })),
      },
  };
}

/** A library objects to a value's type, so of one that fills several lines only the opening is marked. */
function atOpening(finding: Finding, { reading }: Input): Finding {
  const { text, base } = reading.sources.fileAt(finding.start);
  const source = text.slice(finding.start - base, finding.end - base);
  const opening = source.includes('\n') ? /^[^\r\n([{]*[([{]?/.exec(source)?.[0] : undefined;
  return opening ? { ...finding, end: finding.start + opening.length } : finding;
}

function unreadableFinding(output: Output): Finding | undefined {
  const raised = output.trip?.raised;
  if (!raised) return undefined;
  const address = output.unreadableAddress();
  const { start, end } = valueAt(output.value, address) ?? NOWHERE;
  const message = `${output.encoding.library.name} writes this, but raises ${raised.exception} on reading it back: ${raised.message}.`;
  return {
    severity: 'warning',
    code: 'unreadable',
    message,
    start,
    end,
    path: pathOf(output.value, address),
  };
}

/** Every problem of the inputs and of writing them: errors, then warnings, then notes. */
export class ProblemList {
  readonly #bySeverity: Record<Severity, Entry[]> = { error: [], warning: [], info: [] };
  #entries: Entry[] | undefined;

  addInput(side: Side, input: Input): void {
    // An empty editor explains itself.
    if (input.state === 'empty') return;
    const findings = input.reading.findings.toSorted((left, right) => left.start - right.start);
    for (const finding of findings)
      this.#bySeverity[finding.severity].push({ side, input, finding: () => finding });
  }

  /** What a library refuses is no fault of the input, so it is listed as a warning. */
  addOutputs(input: Input, outputs: Record<Pane, Output>): void {
    const said = new Map<PlacedNote['value'], string>();
    for (const pane of PANES) {
      const output = outputs[pane];
      const add = (finding: () => Finding): number =>
        this.#bySeverity.warning.push({
          side: 'input',
          input,
          pane,
          finding: () => atOpening(finding(), input),
        });
      for (const note of output.trip?.notes ?? []) {
        if (pane === 'compat' && !note.exception && said.get(note.value) === note.message) continue;
        said.set(note.value, note.message);
        add(() => ({ ...noteFinding(note, output.value, output.encoding), severity: 'warning' }));
      }
      const misuse = new Findings();
      checkLibraryOptions(output.encoding.libraryOptions, output.options, misuse);
      for (const finding of misuse.all) add(() => ({ ...finding, severity: 'warning' }));
      const unreadable = unreadableFinding(output);
      if (unreadable) add(() => unreadable);
    }
  }

  get counts(): Record<Severity, number> {
    const { error, warning, info } = this.#bySeverity;
    return { error: error.length, warning: warning.length, info: info.length };
  }

  get entries(): readonly Entry[] {
    const { error, warning, info } = this.#bySeverity;
    return (this.#entries ??= error.concat(warning, info));
  }

  rows(from: number, count: number, side?: Side): ProblemRow[] {
    const entries = side ? this.entries.filter((entry) => entry.side === side) : this.entries;
    return entries.slice(from, from + count).map(rowOf);
  }
}
