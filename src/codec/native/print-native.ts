import { styleFor } from '../encodings/encode.ts';
import type { Encoding } from '../encodings/engine/encoding.ts';
import { JsonText } from '../encodings/engine/outputs.ts';
import type { Cursor } from '../encodings/engine/shapes.ts';
import { Writer } from '../encodings/engine/writer.ts';
import { TAG_KEYS } from '../encodings/jsonplus/exact.ts';
import { MAX_JSON_DEPTH } from '../encodings/limits.ts';
import type { WriteOptions } from '../encodings/options.ts';
import { printJson, quoteJson, type JsonPrinter } from '../syntax/print-json.ts';
import { Stamp, type TextBuffer } from '../syntax/text-buffer.ts';
import { wallTimeAtMilliseconds } from '../value/calendar.ts';
import { LazyContainer } from '../value/lazy.ts';
import { LimitError, MAX_PYTHON_DIGITS } from '../value/limits.ts';
import type { Value } from '../value/model.ts';
import { floatText } from '../value/numbers.ts';
import { hasItems, visit } from '../value/walk.ts';
import { LIST, SET, SNAPSHOT_TAGS, Tag, type Outline, type Snapshot, type SnapshotTags } from './snapshot.ts';

const IN_UTC = new Stamp('+00:00"');

const [QUOTE, DASH, T, COLON, DOT] = Array.from('"-T:.', (mark) => mark.charCodeAt(0));

/** A Date in Python's range, as a JSON string of its `isoformat()`. */
function printInstant(date: Date, buffer: TextBuffer): void {
  const { year, month, day, hour, minute, second, microsecond } = wallTimeAtMilliseconds(date.getTime());
  const field = (mark: number, number: number): void => {
    buffer.code(mark);
    buffer.twoDigits(number);
  };
  field(QUOTE, (year / 100) | 0);
  buffer.twoDigits(year % 100);
  field(DASH, month);
  field(DASH, day);
  field(T, hour);
  field(COLON, minute);
  field(COLON, second);
  if (microsecond > 0) {
    field(DOT, (microsecond / 10_000) | 0);
    buffer.twoDigits(((microsecond / 100) | 0) % 100);
    buffer.twoDigits(0);
  }
  buffer.stamp(IN_UTC);
}

/** An open container. */
interface Run {
  place: number;
  count: number;
  /** How many of its items have been begun. */
  begun: number;
  /** Their order, if the keys are sorted. */
  order: number[] | undefined;
  /** How many JSON containers end with it: a tag's, and its own. */
  closes: number;
  outer: Run | undefined;
}

/**
 * Prints a container of a snapshot without making nodes, which would take longer than the printing. It knows how
 * JSON's own values, a Date, a Set and a tag are laid out. All else, and all that an option or a limit may change or refuse,
 * it hands to the encoding's rules.
 */
class SnapshotCursor implements Cursor {
  readonly kind = 'cursor';
  readonly #snapshot: Snapshot;
  readonly #printer: JsonPrinter;
  readonly #writer: Writer;
  readonly #tags: SnapshotTags;
  #run: Run | undefined;

  constructor(
    { kind, keys, source, place }: LazyContainer,
    tags: SnapshotTags,
    writer: Writer,
    printer: JsonPrinter,
  ) {
    this.#printer = printer;
    this.#writer = writer;
    this.#tags = tags;
    this.#snapshot = source as Snapshot;
    this.#run = this.#open(keys ?? (kind === 'set' ? SET : LIST), place, undefined);
  }

  next(): Value | undefined {
    const snapshot = this.#snapshot;
    for (let run = this.#run; run;) {
      if (run.begun === run.count) {
        for (let count = run.closes; count > 0; count--) this.#printer.close();
        run = run.outer;
        continue;
      }
      const slot = run.place + (run.order ? run.order[run.begun] : run.begun);
      run.begun++;
      const place = snapshot.placeIn(slot);
      if (place > 0) run = this.#open(snapshot.get(slot) as Outline, place, run);
      else if (!this.#print(snapshot.get(slot))) {
        this.#run = run;
        return snapshot.nodeAt(slot);
      }
    }
    return undefined;
  }

  #open(outline: Outline, place: number, outer: Run | undefined): Run {
    if (outline instanceof Tag) {
      outline.stamp ??= new Stamp(quoteJson(outline.name, this.#printer.style));
      this.#openTag(outline.stamp);
      return { place, count: 1, begun: 0, order: undefined, closes: 1, outer };
    }
    const closes = outline === SET && this.#openTag(this.#tags.set) ? 2 : 1;
    const keys = typeof outline === 'symbol' ? undefined : outline;
    const sorting = keys && this.#writer.sorting?.(keys);
    this.#printer.advance();
    this.#printer.open(sorting ? sorting.keys : keys);
    if (this.#printer.deepest > MAX_JSON_DEPTH) throw new LimitError('nesting', 'This value');
    return { place, count: this.#snapshot.countAt(place), begun: 0, order: sorting?.order, closes, outer };
  }

  #openTag(tag: Stamp | undefined): boolean {
    if (!tag) return false;
    this.#printer.advance();
    this.#printer.open(TAG_KEYS);
    this.#printer.advance();
    this.#printer.buffer.stamp(tag);
    return true;
  }

  /** False for a part that is left to the rules. */
  #print(part: unknown): boolean {
    const printer = this.#printer;
    if (typeof part === 'string') {
      printer.advance();
      printer.string(part);
    } else if (part instanceof Date) {
      const isTagged = this.#openTag(this.#tags.datetime);
      printer.advance();
      printInstant(part, printer.buffer);
      if (isTagged) printer.close();
    } else {
      const token = this.#tokenOf(part);
      if (token === undefined) return false;
      printer.advance();
      printer.buffer.copy(token);
    }
    return true;
  }

  #tokenOf(part: unknown): string | undefined {
    if (typeof part === 'number') {
      if (Number.isSafeInteger(part) && !Object.is(part, -0)) return String(part);
      return Number.isFinite(part) && !this.#writer.changesFloats ? floatText(part) : undefined;
    }
    const token = typeof part === 'object' && part !== null ? undefined : String(part);
    return token && token.length <= MAX_PYTHON_DIGITS ? token : undefined;
  }
}

function depthOf(json: Value): number {
  let deepest = 0;
  visit(json, (value, depth) => {
    if (depth >= deepest && hasItems(value)) deepest = depth + 1;
  });
  return deepest;
}

/** Writes what `FromNative` made. */
export class NativePrinter {
  /** The JSON's levels, once it has been printed. */
  depth = 0;
  readonly #writer: Writer;

  constructor(root: Value, encoding: Encoding, options: WriteOptions) {
    this.#writer = new Writer(root, encoding, options, false);
  }

  /** Gives nothing if the library refuses a value. May throw a `LimitError`. */
  print(): string | undefined {
    const writer = this.#writer;
    const { root, encoding, options, notes } = writer;
    const style = styleFor(encoding, options, root);
    const tags = SNAPSHOT_TAGS[encoding.id];
    if (!tags) {
      const json = writer.run();
      this.depth = depthOf(json);
      return notes.length > 0 ? undefined : printJson(json, style);
    }
    const output = new JsonText(style);
    for (const kind of ['list', 'dict', 'set'] as const) {
      const rule = writer.ruleFor(kind);
      writer.setRule(kind, (value, writing) =>
        value instanceof LazyContainer
          ? new SnapshotCursor(value, tags, writer, output.printer)
          : rule(value, writing),
      );
    }
    writer.writeTo(output);
    this.depth = output.printer.deepest;
    return notes.length > 0 ? undefined : output.printer.finish();
  }
}
