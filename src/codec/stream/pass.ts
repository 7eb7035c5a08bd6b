import { styleFor } from '../encodings/encode.ts';
import { JAVASCRIPT_STYLE } from '../encodings/engine/python-json.ts';
import { LAID_OVER } from '../encodings/options.ts';
import type { ReadOptions } from '../read/options.ts';
import type { JsonStyle } from '../syntax/print-json.ts';
import { OPEN_BRACKET } from '../syntax/scanning/characters.ts';
import { list } from '../value/build.ts';
import type { ListValue } from '../value/model.ts';
import { MOST_LISTED } from '../value/problems.ts';
import type { ReadStep } from '../value/steps.ts';
import { inBlocks, type Chunks } from './input/chunks.ts';
import { InputText } from './input/input-text.ts';
import { LONGEST_INDENT, type Sizes } from './limits.ts';
import { PieceReader, requireStreamable } from './reading/piece-reader.ts';
import type { Portion } from './reading/portion.ts';
import { Report } from './report.ts';
import { PieceCutter, type Piece } from './scanning/pieces.ts';
import { stopAtStart, type Stop, type Hindsight } from './stop.ts';
import { RecordWriter, whyNotWritten, type Target } from './writing/record-writer.ts';

const encoder = new TextEncoder();

/** What makes the target's text more than the input laid out again, as the subject of a sentence. */
function whatConverts({ encoding, options, lines }: Target): string | undefined {
  if (!encoding.copiesJson) return `Writing ${encoding.label}`;
  const style = styleFor(encoding, options);
  if (style.indent !== undefined && (lines || style.indent.length > LONGEST_INDENT))
    return 'This indentation';
  // Those of our options that the printer obeys are members of its style, and the others change the JSON.
  const [, option] =
    Object.entries(LAID_OVER).find(([name]) => {
      // The switches among them that are turned off refuse only what the scanner never gives.
      const setting = options[name as keyof typeof LAID_OVER];
      return !(name in style) && setting !== undefined && setting !== false;
    }) ?? [];
  return option && 'label' in option ? `The option "${option.label}"` : undefined;
}

/** The pass has errors in its report, and its output is not to be used. */
export class Refused extends Error {}

/**
 * One way through the input. Where the target's text is the input laid out again, the scanner's output is given,
 * and a piece is parsed only if it may hold a surprise. Otherwise each piece is read and written as a short list.
 */
export class Pass {
  readonly report = new Report();
  readonly reader: PieceReader;
  readonly #options: ReadOptions;
  readonly #target: Target | undefined;
  readonly #writer: RecordWriter | undefined;
  readonly #hindsight: Hindsight;
  readonly #sizes: Sizes;
  readonly #text: InputText;
  readonly #style: JsonStyle | undefined;
  #bytes = new Uint8Array(0);
  #isList = false;
  #nonFiniteCount = 0;

  /** With no target it only reads. */
  constructor(options: ReadOptions, target: Target | undefined, hindsight: Hindsight, sizes: Sizes) {
    this.#options = options;
    this.#target = target;
    this.#writer = target && new RecordWriter(target, this.report);
    this.#hindsight = hindsight;
    this.#sizes = sizes;
    this.#text = new InputText(options);
    this.#style = !target
      ? JAVASCRIPT_STYLE
      : whatConverts(target)
        ? undefined
        : styleFor(target.encoding, target.options);
    this.reader = new PieceReader(options, hindsight, this.report);
  }

  get steps(): ReadStep[] {
    return [...this.#text.steps, ...this.reader.steps];
  }

  get #isCopying(): boolean {
    return this.#style !== undefined && this.reader.keepsJson;
  }

  /** Each chunk is overwritten by the next. Throws a `Stop`, or `Refused`. */
  async *output(raw: Chunks): AsyncGenerator<Uint8Array> {
    const { reader, report } = this;
    requireStreamable(this.#options);
    const because = this.#target && whyNotWritten(this.#target, list([]));
    if (because) throw stopAtStart('needs-whole', because, 'whole');
    const sizes = this.#sizes;
    const recordSeparator = this.#target?.lines ? '\n' : undefined;
    const scanning = reader.scanning(this.#style ?? JAVASCRIPT_STYLE);
    const cutter = new PieceCutter({ ...scanning, recordSeparator, sizes, pace: 'block' });
    cutter.keepsRecordsWhole = this.#hindsight.keepsRecordsWhole || !this.#isCopying;

    for await (const piece of cutter.cut(inBlocks(this.#text.utf8(raw), sizes.block))) {
      if (piece.isFirst) this.#isList = piece.output[0] === OPEN_BRACKET;
      const bytes = this.#convert(piece);
      cutter.keepsRecordsWhole ||= !this.#isCopying;
      if (report.errorCount > MOST_LISTED) break;
      if (bytes && this.#target && report.errorCount === 0) yield bytes;
    }
    report.noteLeftOut(this.#text.leftOut);
    if (report.errorCount > 0) throw new Refused();
  }

  #convert(piece: Piece): Uint8Array | undefined {
    const { reader, report } = this;
    // Once enough are listed, the scanner's count of the nulls that it wrote will do.
    const listsNonFinite = piece.nonFiniteCount > 0 && this.#nonFiniteCount <= MOST_LISTED;
    this.#nonFiniteCount += piece.nonFiniteCount;
    if (this.#isCopying && !listsNonFinite && !reader.wants(piece)) {
      if (this.#target?.findsLosses) report.lossCount += piece.nonFiniteCount;
      return reader.tags.hasConflict ? undefined : this.#copy(piece);
    }
    const portion = reader.parse(piece);
    if (reader.tags.hasConflict) return undefined;
    if (!this.#isCopying && !portion.holdsRecords) throw this.#stopAtShape(portion);
    const records = reader.interpret(portion);
    if (!this.#isCopying) return this.#write(records, portion);
    if (piece.nonFiniteCount > 0) this.#writer?.examine(records, portion);
    this.#writer?.passOver(portion);
    return this.#copy(piece);
  }

  #copy({ output, isFirst, isLast }: Piece): Uint8Array {
    const isBare = this.#isList && this.#target?.lines === true;
    return isBare ? output.subarray(Number(isFirst), output.length - Number(isLast)) : output;
  }

  #write(records: ListValue, portion: Portion): Uint8Array | undefined {
    const writer = this.#writer;
    if (!writer) return undefined;
    const text = writer.add(records, portion) + (portion.piece.isLast ? writer.end(portion) : '');
    // A buffer for each piece would be freed too late to keep memory low.
    if (this.#bytes.length < text.length * 3) this.#bytes = new Uint8Array(text.length * 4);
    return this.#bytes.subarray(0, encoder.encodeInto(text, this.#bytes).written);
  }

  #stopAtShape(portion: Portion): Stop {
    const ofTarget = this.#target && whatConverts(this.#target);
    const subject = ofTarget ?? 'Reading tags or converting numbers';
    const message = `${subject} goes record by record only through an array or JSON Lines, and this is neither.`;
    return portion.stop('needs-whole', message, portion.root, 'whole');
  }
}
