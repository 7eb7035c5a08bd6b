import { judge, judgeUntouched } from '../../diff/certainty.ts';
import { changeOf } from '../../diff/changes.ts';
import {
  encodeAsText,
  noteFinding,
  placeNotes,
  styleFor,
  type Encoded,
  type PlacedNote,
} from '../../encodings/encode.ts';
import type { Encoding } from '../../encodings/engine/encoding.ts';
import type { WriteOptions } from '../../encodings/options.ts';
import { printJson } from '../../syntax/print-json.ts';
import { list, nullValue } from '../../value/build.ts';
import type { ListValue, Value } from '../../value/model.ts';
import { Findings } from '../../value/problems.ts';
import { underPath, type Locator, type Report } from '../report.ts';
import { Stop } from '../stop.ts';
import { ListText } from './list-text.ts';

export interface Target {
  encoding: Encoding;
  options: WriteOptions;
  /** Whether each record is a document of its own, on its own line. */
  lines?: boolean;
  /** Whether to read the JSON back as the library would, and report what changes. */
  findsLosses?: boolean;
}

/** Why this library cannot be given these records apart from the others, as a sentence. */
export function whyNotWritten({ encoding, options, lines }: Target, records: ListValue): string | undefined {
  const because = lines ? undefined : encoding.needsWhole?.toWrite?.(records, options);
  return because && `${encoding.label} is not written record by record, because ${because}.`;
}

/** For findings about one record that was written by itself. */
const asItem = (locator: Locator, index: number): Locator => ({
  locate: (finding) => locator.locate(underPath(finding, `$[${index}]`)),
});

/** Writes a list a few records at a time, with the bytes that `write` gives for all of it. */
export class RecordWriter {
  readonly #target: Target;
  readonly #report: Report;
  readonly #list: ListText;
  #hasRecords = false;

  constructor(target: Target, report: Report) {
    this.#target = target;
    this.#report = report;
    this.#list = new ListText(styleFor(target.encoding, target.options).comma);
  }

  /** The text that these records add. It is of no use once the report has an error. */
  add(records: ListValue, locator: Locator): string {
    if (records.items.length === 0) return '';
    const message = whyNotWritten(this.#target, records);
    if (message) {
      const { start, end } = records.items[0];
      throw new Stop(
        locator.locate({ severity: 'error', code: 'needs-whole', message, start, end }),
        'whole',
      );
    }
    const opening = this.#hasRecords ? '\n' : '';
    this.#hasRecords = true;
    if (!this.#target.lines) return this.#list.add(this.#write(records, locator));
    const lines = records.items.map((record, index) => this.#write(record, asItem(locator, index)));
    // A library may end its text with a line feed of its own.
    return opening + lines.map((line) => line.trimEnd()).join('\n');
  }

  /** Says that records have been given whose text was had elsewhere, so that the next are not the first. */
  passOver(locator: Locator): void {
    if (!this.#hasRecords) this.add(list([nullValue()]), locator);
  }

  /** Reports what `add` would, for records whose text is had elsewhere. */
  examine(records: ListValue, locator: Locator): void {
    this.#write(records, locator);
  }

  end(locator: Locator): string {
    return this.#target.lines ? '' : this.#list.end(() => this.#write(list([]), locator));
  }

  #write(value: Value, locator: Locator): string {
    const { encoding } = this.#target;
    const { text = '', notes = [] } = this.#withinLimits(locator, () => this.#print(value, locator)) ?? {};
    for (const note of notes)
      this.#report.note(note.code, () => locator.locate(noteFinding(note, value, encoding)));
    return text;
  }

  #print(value: Value, locator: Locator): { text: string | undefined; notes: PlacedNote[] } {
    const { encoding, options, findsLosses } = this.#target;
    if (!findsLosses) {
      const { text, notes } = encodeAsText(value, encoding, options);
      return { text, notes: placeNotes(value, notes) };
    }
    const { json, refused, notes } = this.#takeTrip(value, locator);
    return { text: refused ? undefined : printJson(json, styleFor(encoding, options, value)), notes };
  }

  #withinLimits<T>(locator: Locator, stage: () => T): T | undefined {
    const findings = new Findings();
    const result = findings.withinLimits(stage);
    for (const finding of findings.all) this.#report.note(finding.code, () => locator.locate(finding));
    return result;
  }

  #takeTrip(value: Value, locator: Locator): Encoded {
    const { encoding, options } = this.#target;
    const report = this.#report;
    const trip = judgeUntouched(value, encoding, options) ?? judge(value, encoding, options);
    const { back, raised } = trip;
    if (raised && report.verdict !== 'unreadable') {
      const message = `${encoding.library.name} raises ${raised.exception} on reading its own text: ${raised.message}.`;
      const { start, end } = raised.json;
      report.note('unreadable', () =>
        locator.locate({ severity: 'warning', code: 'unreadable', message, start, end }),
      );
    }
    report.judge(trip.verdict);
    if (trip.doubt) report.certain = false;
    for (const difference of trip.differences) {
      report.lose(() => {
        const { kind, before, ...change } = changeOf(difference, {
          before: value,
          after: back ?? value,
          roundTrip: true,
        });
        const { start, end } = before ?? value;
        const {
          path = change.path,
          message,
          line,
          column,
          excerpt,
        } = locator.locate({ ...change, severity: 'warning', code: kind, start, end });
        return { path, kind, message, line, column, excerpt };
      });
    }
    return trip;
  }
}
