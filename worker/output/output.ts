import { judge, judgeUntouched, type Judgement } from '../../src/codec/diff/certainty.ts';
import { styleFor } from '../../src/codec/encodings/encode.ts';
import type { Encoding } from '../../src/codec/encodings/engine/encoding.ts';
import { keywordArguments } from '../../src/codec/encodings/engine/library-options.ts';
import { LAID_OVER, type WriteOptions } from '../../src/codec/encodings/options.ts';
import { nullValue } from '../../src/codec/value/build.ts';
import type { Span, Value } from '../../src/codec/value/model.ts';
import { addressOf, pathOf, valuesAlong, type Address } from '../../src/codec/value/paths.ts';
import { Findings } from '../../src/codec/value/problems.ts';
import { isOnKey, settleCursor } from '../cursor.ts';
import type { OutputReport, TextWindow } from '../protocol.ts';
import { sameSettings } from '../settings.ts';
import { OriginLog } from './origins.ts';
import type { PrintedSpans } from './printed-spans.ts';
import { Printout } from './printout.ts';

const NO_TEXT: TextWindow = { text: '', start: 0, firstLine: 1, totalLength: 0, totalLines: 1 };

/** One value written in one encoding: its text, its verdict, and the way between text and value. */
export class Output {
  readonly value: Value;
  readonly encoding: Encoding;
  readonly options: WriteOptions;
  /** Whether its pane is on screen. Nothing is printed for one that is not. */
  isShown = true;
  readonly printout: Printout;
  readonly #trip: Judgement | undefined;
  readonly #origins = new OriginLog();
  readonly #failure: string | undefined;

  /** `twin` is the other pane's output, whose text is shared when it would be the same. */
  constructor(value: Value, encoding: Encoding, options: WriteOptions, twin?: Output) {
    this.value = value;
    this.encoding = encoding;
    this.options = options;
    const findings = new Findings();
    const trip = findings.withinLimits(
      () => judgeUntouched(value, encoding, options) ?? judge(value, encoding, options, this.#origins),
    );
    // Only changes are explained from the value read back, and it can be as large as the original.
    if (trip?.verdict === 'lossless') trip.back = undefined;
    this.#trip = trip;
    this.#failure = findings.all.at(0)?.message;
    const [json, style] = [trip?.json ?? nullValue(), styleFor(encoding, options, value)];
    const isTwin = twin?.printout.json === json && sameSettings(twin.printout.style, style);
    this.printout = isTwin ? twin.printout : new Printout(json, style);
  }

  /** Absent when a limit stopped the writing or the printing. */
  get trip(): Judgement | undefined {
    return this.printout.failure === undefined ? this.#trip : undefined;
  }

  get layout(): PrintedSpans {
    return this.printout.layout;
  }

  /** Prints all of it. */
  get text(): string {
    return this.start(Infinity);
  }

  /** At most this much of the text. */
  start(length: number): string {
    this.printout.printPast(length);
    return this.trip ? this.printout.text.slice(0, length) : '';
  }

  window(offset: number): TextWindow {
    const window = this.printout.window(offset);
    return this.trip ? window : NO_TEXT;
  }

  report(): OutputReport {
    const window = this.isShown ? this.window(0) : undefined;
    return { ...this.verdict(), window };
  }

  verdict(): Omit<OutputReport, 'window'> {
    const refusals = this.trip?.notes.filter((note) => note.exception) ?? [];
    const first = refusals.at(0);
    const { raised, unknown } = this.trip ?? {};
    const place = (address: Address): { address: Address; path: string } => ({
      address,
      path: pathOf(this.value, address),
    });
    return {
      encoding: this.encoding.id,
      verdict: this.trip?.verdict ?? 'refused',
      doubt: this.trip?.doubt,
      unknown: unknown && {
        ...place(addressOf(unknown.trail)),
        reason: unknown.message,
        count: this.trip?.notes.filter(({ code }) => code === unknown.code).length ?? 1,
      },
      changeCount: this.trip?.differences.length ?? 0,
      refusal: first && {
        ...place(addressOf(first.trail)),
        exception: first.exception ?? '',
        reason: first.message,
        count: refusals.length,
      },
      unreadable: raised && {
        ...place(this.unreadableAddress()),
        exception: raised.exception,
        reason: raised.message,
      },
      failure: this.#failure ?? this.printout.failure,
      libraryBytes: Object.keys(LAID_OVER).every((name) => Reflect.get(this.options, name) === undefined),
      arguments: keywordArguments(this.encoding.libraryOptions ?? {}, this.options),
    };
  }

  /** The value that a JSON node stands for. */
  originOf(entry: number): Value {
    return this.#origins.of(this.layout.nodes[entry]);
  }

  /** Where the value at an address is written, or the nearest value around it that is. */
  spanOf(address: Address): Span | undefined {
    if (!this.trip || !this.layout.has(0)) return undefined;
    let entry = 0;
    for (const [depth, value] of valuesAlong(this.value, address).entries()) {
      const found =
        depth === 0 ? this.#search(0, 0, value) : this.#findChild(entry, address[depth - 1], value);
      if (found === undefined) break;
      entry = found;
    }
    return this.layout.span(entry);
  }

  addressAtCursor(offset: number): Address | undefined {
    if (!this.trip) return undefined;
    const { layout } = this;
    this.printout.printPast(offset);
    const cursor = settleCursor(this.printout.text, offset);
    const before = layout.entryBefore(cursor.offset);
    let around = before;
    while (around > 0 && layout.spanSoFar(around).end < cursor.offset) around = layout.parent(around);
    const next = before + 1;
    const onKey =
      layout.has(next) &&
      isOnKey(
        { ...layout.spanSoFar(around), kind: layout.nodes[around].kind },
        layout.spanSoFar(next),
        cursor,
      );
    return this.#addressOf(onKey ? next : around);
  }

  /** The value whose text the library fails to read. */
  unreadableAddress(): Address {
    const entry = this.trip?.raised ? this.#entryOfReadNode(this.trip.raised.json) : undefined;
    return entry === undefined ? [] : this.#addressOf(entry);
  }

  /** A reader copies an object whose items it has decoded, but the copy still shares the keys. */
  #entryOfReadNode(read: Value): number | undefined {
    this.printout.printPast(Infinity);
    const { nodes } = this.layout;
    const exact = nodes.indexOf(read);
    if (exact >= 0 || read.kind !== 'dict') return exact >= 0 ? exact : undefined;
    const kept = (node: Value): number =>
      node.kind === 'dict' && node.keys === read.keys
        ? 1 + node.items.filter((item, index) => item === read.items[index]).length
        : 0;
    const best = nodes.reduce(
      (leader, node, entry) => (kept(node) > kept(nodes[leader]) ? entry : leader),
      0,
    );
    return kept(nodes[best]) > 0 ? best : undefined;
  }

  #findChild(parent: number, position: number, value: Value): number | undefined {
    const direct = this.layout.child(parent, position);
    if (direct !== undefined && this.originOf(direct) === value) return direct;
    return this.#search(parent + 1, parent, value);
  }

  #search(from: number, outer: number, value: Value): number | undefined {
    for (let entry = from; this.layout.isWithin(entry, outer); entry++)
      if (this.originOf(entry) === value) return entry;
    return undefined;
  }

  #addressOf(innermost: number): Address {
    const entries: number[] = [];
    for (let entry = innermost; entry >= 0; entry = this.layout.parent(entry)) entries.push(entry);
    const address: Address = [];
    let value = this.value;
    for (const entry of entries.reverse()) {
      if (!('items' in value)) break;
      const index = value.items.indexOf(this.originOf(entry));
      if (index < 0) continue;
      address.push(index);
      value = value.items[index];
    }
    return address;
  }
}
