import type { WriteOptions } from '../encodings/options.ts';
import { namedChoices, type ReadOptions } from '../read/options.ts';
import { toUtf8 } from '../value/bytes.ts';
import type { EncodingId, SyntaxId } from '../value/ids.ts';
import { LIMITS, LimitError } from '../value/limits.ts';
import type { ReadStep } from '../value/steps.ts';
import { soundEncoding, soundReadOptions } from './arguments.ts';
import { inBlocks, type Chunks } from './input/chunks.ts';
import { InputText, UnreadableBytes } from './input/input-text.ts';
import { opensAsLines } from './input/opening.ts';
import { Rereading, type ByteSource } from './input/rereading.ts';
import { SIZES, type Sizes } from './limits.ts';
import { Pass, Refused } from './pass.ts';
import type { Report } from './report.ts';
import { Stop, type Hindsight, type StreamProblem } from './stop.ts';
import { Outlet, type ByteSink } from './writing/outlet.ts';
import type { Target } from './writing/record-writer.ts';

export type { ByteSink, ByteSource, StreamProblem };

export interface Conversion extends Pick<Target, 'lines' | 'findsLosses'> {
  reading: ReadOptions;
  /** Without one, the input is only read. */
  to?: EncodingId;
  writing?: WriteOptions;
}

/** The input is for the whole-document path. */
export interface Whole {
  kind: 'whole';
  /** As it is stored. */
  input: Uint8Array;
  /** Why it was not streamed, unless that is because it is short. */
  reason?: string;
  /** Writes what the sink does not yet have of that path's text, or says why it cannot. */
  finish(text: string): Promise<StreamProblem | undefined>;
}

export interface Streamed extends Pick<
  Report,
  'problems' | 'assumptions' | 'losses' | 'lossCount' | 'verdict' | 'certain'
> {
  kind: 'streamed';
  /** False when `problems` has an error. What the sink was given is then not to be used. */
  isComplete: boolean;
  syntax: SyntaxId;
  encoding: EncodingId | 'none';
  steps: ReadStep[];
}

export type Outcome = Whole | Streamed;

const ALREADY_WRITTEN =
  'That changes output which has already been written, and only a file can be written again.';
const START_IS_GONE =
  'That means reading it again from the start, which is possible with a file and not with a pipe.';

function obstacleToWhole({ remedy }: Stop, isTooLarge: boolean): string {
  const tooLarge = new LimitError('inputBytes', 'this one').message;
  const subject = remedy === 'whole' ? 'That takes' : 'Repairs, guesses and other syntaxes take';
  return `${subject} the whole document at once, and ${isTooLarge ? tooLarge : 'the start of this pipe is gone. Give it as a file.'}`;
}

function streamed({ report, reader, steps }: Pass, last?: StreamProblem): Streamed {
  const { assumptions, losses, lossCount, certain } = report;
  const isComplete = !last && report.errorCount === 0;
  return {
    kind: 'streamed',
    isComplete,
    syntax: reader.syntax,
    encoding: reader.tags.encoding?.id ?? 'none',
    steps,
    problems: report.problems.concat(last ?? []),
    ...{ assumptions, losses, lossCount, certain, verdict: report.verdict },
  };
}

/** Runs passes over one input until one is complete, or nothing more can be tried. */
class Converter {
  readonly #outlet: Outlet;
  readonly #reading: ReadOptions;
  readonly #target: Target | undefined;
  readonly #sizes: Sizes;
  #input: Rereading;

  constructor(
    input: Rereading,
    sink: ByteSink,
    reading: ReadOptions,
    target: Target | undefined,
    sizes: Sizes,
  ) {
    this.#input = input;
    this.#outlet = new Outlet(sink, sizes.heldOutput);
    this.#reading = reading;
    this.#target = target;
    this.#sizes = sizes;
  }

  async run(): Promise<Outcome> {
    let hindsight: Hindsight = (await this.#opensAsLines()) ? { isLines: true } : {};
    this.#input.keptLength = this.#sizes.keptInput;
    let stop: Stop | undefined;
    for (;;) {
      const known = hindsight;
      const newPass = (): Pass => new Pass(this.#reading, this.#target, known, this.#sizes);
      const again = (): Chunks => newPass().output(this.#input.fromStart());
      const pass = newPass();
      try {
        const agrees = await this.#outlet.pour(pass.output(this.#input.fromStart()), again);
        return streamed(pass, agrees ? undefined : stop?.explained(ALREADY_WRITTEN));
      } catch (thrown) {
        if (thrown instanceof Refused) return streamed(pass);
        if (!(thrown instanceof Stop)) throw thrown;
        stop = thrown;
      }
      const { remedy } = stop;
      if (remedy === 'none') return streamed(pass, stop.explained());
      if (typeof remedy === 'string') return this.#turnToWhole(stop, pass);
      if (!this.#input.canStartAgain) return streamed(pass, stop.explained(START_IS_GONE));
      hindsight = remedy.isLines ? remedy : { ...hindsight, ...remedy };
    }
  }

  async #opensAsLines(): Promise<boolean> {
    if (namedChoices(this.#reading).syntax) return false;
    const { block, keptInput, wholeUpTo } = this.#sizes;
    const text = new InputText(this.#reading).utf8(this.#input.fromStart());
    try {
      return await opensAsLines(inBlocks(text, block), Math.max(keptInput, wholeUpTo));
    } catch (thrown) {
      // The first pass meets the same, and places it.
      if (thrown instanceof UnreadableBytes || thrown instanceof Stop) return false;
      throw thrown;
    }
  }

  async #turnToWhole(stop: Stop, pass: Pass): Promise<Outcome> {
    const { canStartAgain } = this.#input;
    const input = canStartAgain ? await this.#input.holdAll(LIMITS.inputBytes, this.#reading) : undefined;
    if (!input)
      return streamed(
        pass,
        stop.explained(obstacleToWhole(stop, canStartAgain || this.#input.isPast(LIMITS.inputBytes))),
      );
    this.#input = Rereading.of(input);
    return this.whole(input, stop);
  }

  whole(input: Uint8Array, stop?: Stop): Whole {
    const finish = async (text: string): Promise<StreamProblem | undefined> =>
      (await this.#outlet.pour([toUtf8(text)])) ? undefined : stop?.explained(ALREADY_WRITTEN);
    return { kind: 'whole', input, reason: stop?.message, finish };
  }
}

/**
 * Converts input of any size. What it gives the sink is what `read` and `write` would give for all of it, unless
 * the outcome has an error. What cannot be streamed, and what is short, is handed back for those two. Every late
 * part must have been loaded.
 */
export async function convertStream(
  source: ByteSource,
  sink: ByteSink,
  conversion: Conversion,
  sizes = SIZES,
): Promise<Outcome> {
  const { to, writing = {}, lines, findsLosses } = conversion;
  const reading = soundReadOptions(conversion.reading);
  const encoding = to && soundEncoding(to, writing);

  const input = new Rereading(source);
  const target = encoding && { encoding, options: writing, lines, findsLosses };
  const converter = new Converter(input, sink, reading, target, sizes);
  try {
    const short = await input.holdAll(sizes.wholeUpTo, reading);
    return short ? converter.whole(short) : await converter.run();
  } finally {
    await input.close();
  }
}
