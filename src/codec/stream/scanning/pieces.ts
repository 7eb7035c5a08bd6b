import { LIMITS, LimitError } from '../../value/limits.ts';
import type { Chunks } from '../input/chunks.ts';
import { UnreadableBytes } from '../input/input-text.ts';
import type { Sizes } from '../limits.ts';
import { Stop } from '../stop.ts';
import { CONTEXT_BYTES, errorOnTape, stopAtFault } from './faults.ts';
import { Reformatter, type Level, type Reformatting } from './reformatter.ts';
import { Stretch } from './stretch.ts';
import { Tape, type Place } from './tape.ts';

/** Where one piece ends and the next begins: just after a value, or inside a huge string. */
export interface Cut {
  levels: Level[];
  isInString: boolean;
  /** The keys met before it are the first `count` of `names`, unless some were forgotten. */
  keys: { names: readonly string[]; count: number; hasForgotten: boolean };
  place: Place;
  inputOffset: number;
  outputOffset: number;
}

/** A checked stretch of the input. Its bytes are overwritten once the next piece is asked for. */
export interface Piece {
  from: Cut;
  to: Cut;
  isFirst: boolean;
  isLast: boolean;
  /** The input, laid out again. */
  output: Uint8Array;
  /** Whether it has a notable key or string, or the start of a huge string. */
  isNotable: boolean;
  nonFiniteCount: number;
  stretch(): Stretch;
}

export interface Cutting extends Reformatting {
  sizes: Sizes;
  /** Whether a second line may turn the document into JSON Lines. */
  mayBeLines: boolean;
  /** Blocks of about `sizes.block`, each `record` alone, or all the records that have `arrived`. */
  pace: 'block' | 'record' | 'arrived';
}

/** Scans JSON or JSON Lines, and cuts it into pieces between the members at its top. */
export class PieceCutter {
  /** Without this a huge item of a list is cut too, so that no shape of document needs more memory than another. */
  keepsRecordsWhole = true;
  readonly #cutting: Cutting;
  readonly #tape = new Tape();
  readonly #reformatter: Reformatter;
  #from: Cut;
  #isFirst = true;

  constructor(cutting: Cutting) {
    this.#cutting = cutting;
    this.#reformatter = new Reformatter(this.#tape, cutting);
    this.#from = { ...this.#cutHere(), levels: [], outputOffset: 0 };
  }

  get #cutsInside(): boolean {
    return !(this.keepsRecordsWhole && this.#reformatter.isInList);
  }

  /** Throws a `Stop` at the first fault. */
  async *cut(text: Chunks): AsyncGenerator<Piece> {
    const tape = this.#tape;
    try {
      for await (const bytes of text) {
        tape.append(bytes, Math.max(0, this.#from.inputOffset - tape.inputBase - CONTEXT_BYTES));
        yield* this.#scan();
        if (tape.end > LIMITS.inputBytes) throw this.#stopAtLongMember();
      }
    } catch (failure) {
      if (!(failure instanceof UnreadableBytes)) throw failure;
      throw new Stop(errorOnTape(tape, failure.code, failure.message), 'tolerance');
    }
    tape.isFinal = true;
    yield* this.#scan();
  }

  *#scan(): Generator<Piece> {
    const reformatter = this.#reformatter;
    const { pace, sizes } = this.#cutting;
    let wantsCut = this.#tape.inputBase + this.#tape.at > this.#from.inputOffset && !this.#tape.isFinal;
    let latest: Cut | undefined;
    for (;;) {
      const deepest = Math.max(1, this.#cutsInside ? reformatter.depthOver(sizes.huge) : 0);
      reformatter.stopDepth = wantsCut || pace !== 'block' ? deepest : -1;
      const halt = reformatter.run(sizes.huge);
      wantsCut = halt === 'full';
      if (halt === 'full') continue;
      if (halt === 'boundary') {
        const cut = this.#cutHere();
        // What follows the outermost value may yet show that it is only the first of several.
        if (cut.levels.length === 0) continue;
        if (pace === 'arrived') latest = cut;
        else yield* this.#take(cut);
        continue;
      }
      if (latest) yield* this.#take(latest);
      if (halt === 'done') return yield* this.#take(this.#cutHere(), true);
      if (halt !== 'starved')
        throw stopAtFault(
          halt,
          this.#tape,
          reformatter.levels,
          this.#cutting.mayBeLines && !reformatter.spansLines,
        );
      if (this.#cutsInside && reformatter.isInStringOver(sizes.huge))
        yield* this.#take({ ...this.#cutHere(), isInString: true });
      return;
    }
  }

  #cutHere(): Cut {
    const { place, inputBase, at, outputBase, size } = this.#tape;
    const { levels, keys } = this.#reformatter;
    return {
      levels,
      isInString: false,
      keys: { names: keys.names, count: keys.names.length, hasForgotten: keys.hasForgotten },
      place,
      inputOffset: inputBase + at,
      outputOffset: outputBase + size,
    };
  }

  *#take(to: Cut, isLast = false): Generator<Piece> {
    const tape = this.#tape;
    const reformatter = this.#reformatter;
    const from = this.#from;
    const length = to.outputOffset - from.outputOffset;
    const startsString = to.isInString && !from.isInString;
    let stretch: Stretch | undefined;
    yield {
      from,
      to,
      isFirst: this.#isFirst,
      isLast,
      output: tape.output.subarray(0, length),
      isNotable: reformatter.hasNotable || startsString,
      nonFiniteCount: reformatter.nonFiniteCount,
      stretch: () => (stretch ??= this.#stretchTo(to.inputOffset - tape.inputBase)),
    };
    tape.discardOutput(length);
    reformatter.hasNotable = false;
    reformatter.nonFiniteCount = 0;
    this.#from = to;
    this.#isFirst = false;
  }

  #stretchTo(end: number): Stretch {
    const { input, inputBase } = this.#tape;
    const start = this.#from.inputOffset - inputBase;
    const before = input.subarray(Math.max(0, start - CONTEXT_BYTES), start);
    return new Stretch(input.subarray(start, end), this.#from.place, before);
  }

  #stopAtLongMember(): Stop {
    const { message } = new LimitError('inputBytes', 'This record, which must be read in one piece,');
    const stretch = this.#stretchTo(this.#from.inputOffset - this.#tape.inputBase + CONTEXT_BYTES);
    const start = Math.max(0, stretch.text.search(/[^\s,]/));
    return new Stop(
      stretch.locate({ severity: 'error', code: 'limit', message, start, end: start + 1 }),
      'none',
    );
  }
}
