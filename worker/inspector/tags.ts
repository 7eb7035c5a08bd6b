import type { Span, Value } from '../../src/codec/value/model.ts';
import {
  addressOf,
  findNodes,
  pathOf,
  valuesAlong,
  type Address,
  type Trail,
} from '../../src/codec/value/paths.ts';
import { shorten } from '../../src/codec/value/strings.ts';
import type { TraceEntry } from '../../src/codec/value/trace.ts';
import { visit } from '../../src/codec/value/walk.ts';
import type { Input } from '../input.ts';
import { MOST_TRACE_STEPS } from '../limits.ts';
import { ownSteps } from '../trace-steps.ts';
import type { Rows, TagRow } from './protocol.ts';
import { rowsOf, summarise } from './summary.ts';

/** An input's trace in the order of the text, each entry tied to the value that it gave. */
export class TagList {
  readonly input: Input;
  readonly #entries: TraceEntry[];
  /** For each entry whose outcome is in the final value, that node. */
  readonly #holders = new Map<TraceEntry, Value>();
  readonly #trails: Map<Value, Trail | undefined>;

  constructor(input: Input, root: Value) {
    this.input = input;
    this.#entries = input.reading.trace.toSorted((left, right) => left.start - right.start);
    // A later stage may have copied a result, but a copy keeps its span.
    const byStart = new Map<number, Value | undefined>();
    const results = new Set<Value>();
    for (const { result } of this.#entries) {
      if (result) results.add(result);
      if (result && result.start >= 0) byStart.set(result.start, undefined);
    }
    const present = new Set<Value>();
    visit(root, (value) => {
      if (results.has(value)) present.add(value);
      if (byStart.has(value.start) && !byStart.get(value.start)) byStart.set(value.start, value);
    });
    for (const entry of this.#entries) {
      const holder =
        entry.result && (present.has(entry.result) ? entry.result : byStart.get(entry.result.start));
      if (holder) this.#holders.set(entry, holder);
    }
    this.#trails = findNodes(root, new Set(this.#holders.values()));
  }

  rows(from: number, count: number): Rows<TagRow> {
    return rowsOf(this.#entries.length, from, count, (index) => this.#row(this.#entries[index]));
  }

  /** The entry that gave the value at an address, or the nearest value around it. */
  rowOf(address: Address): number | undefined {
    const root = this.input.reading.value;
    const value = root && valuesAlong(root, address).findLast((each) => this.#trails.has(each));
    return value && this.#entries.findIndex((entry) => this.#holders.get(entry) === value);
  }

  #place(span: Span): string {
    const { file, line, column } = this.input.reading.sources.position(span.start);
    return `${file === undefined ? '' : `${shorten(file, 24)} `}${line}:${column}`;
  }

  #row(entry: TraceEntry): TagRow {
    const { kind, label, status, note, result, steps = [] } = entry;
    const root = this.input.reading.value;
    const holder = this.#holders.get(entry);
    const address = holder && addressOf(this.#trails.get(holder));
    const own = ownSteps(entry).at(-1)?.text;
    return {
      kind,
      status,
      note,
      address,
      label: shorten(label, 120),
      place: this.#place(entry),
      location: this.input.locate(entry),
      path: root && address && pathOf(root, address),
      result: result && summarise(result, this.input.language),
      inserted: own === steps.at(-1)?.text ? undefined : own,
      steps: steps.slice(0, MOST_TRACE_STEPS).map((step) => ({
        label: shorten(step.label, 120),
        text: shorten(step.text, 400),
        place: step.source && this.#place(step.source),
        location: step.source && this.input.locate(step.source),
      })),
    };
  }
}
