import { JAVASCRIPT_STYLE } from '../../encodings/engine/python-json.ts';
import { encodingById } from '../../encodings/registry.ts';
import { failure, RoundtripError } from '../../native/error.ts';
import { loads } from '../../native/loads.ts';
import { encodingOf, requireValidOptions, type LoadsOptions } from '../../native/options.ts';
import { namedChoices, type ReadOptions } from '../../read/options.ts';
import { OPEN_BRACKET } from '../../syntax/scanning/characters.ts';
import { describeArgument, inputFault } from '../../value/arguments.ts';
import type { Value } from '../../value/model.ts';
import type { Problem } from '../../value/problems.ts';
import { soundReadOptions, splitOptions, type RecordOptions } from '../arguments.ts';
import { inBlocks, type Chunks } from '../input/chunks.ts';
import { InputText } from '../input/input-text.ts';
import { withFirstByte } from '../input/opening.ts';
import { SIZES, type Sizes } from '../limits.ts';
import { PieceReader, requireStreamable, whyNotRead } from '../reading/piece-reader.ts';
import { Portion } from '../reading/portion.ts';
import { Report, underPath } from '../report.ts';
import { AS_LINES } from '../scanning/faults.ts';
import { PieceCutter, type Cutting, type Piece } from '../scanning/pieces.ts';
import { Stop, stopAtStart } from '../stop.ts';
import { streamFrom, type Supply } from './web-streams.ts';

async function* onlyBytes(chunks: AsyncIterable<unknown>): Chunks {
  for await (const chunk of chunks) {
    if (typeof chunk === 'string' || inputFault(chunk))
      throw failure(
        'bad-input',
        `Expected each chunk to be a Uint8Array, but found ${describeArgument(chunk)}.`,
      );
    yield chunk as Uint8Array;
  }
}

/** What one kind of reader makes of each piece. */
type TakeRecords<T> = (piece: Piece, reader: PieceReader, isLines: boolean) => Iterable<T>;

interface Reading<T> {
  options: ReadOptions;
  pace: Cutting['pace'];
  take: TakeRecords<T>;
  onProblem?: (problem: Problem) => void;
  sizes?: Sizes;
}

/** There is no going back here, so a text that opens with a square bracket is one array unless it is named otherwise. */
async function* recordsOf<T>(
  input: AsyncIterable<unknown>,
  reading: Reading<T>,
): AsyncGenerator<Iterable<T>> {
  const { options, pace, take, onProblem, sizes = SIZES } = reading;
  const report = new Report(onProblem);
  const text = new InputText(options);
  try {
    requireStreamable(options);
    const { first, chunks } = await withFirstByte(text.utf8(onlyBytes(input)));
    const { syntax } = namedChoices(options);
    const isLines = syntax === 'jsonl' || first !== OPEN_BRACKET;
    if (isLines && syntax && syntax !== 'jsonl')
      throw stopAtStart(
        'not-records',
        'Expected an array of records, but the input does not open with [.',
        'none',
      );
    const reader = new PieceReader(
      { ...options, syntax: isLines ? 'jsonl' : (syntax ?? 'jsonc') },
      {},
      report,
    );
    const cutter = new PieceCutter({
      ...reader.scanning(JAVASCRIPT_STYLE),
      mayBeLines: !syntax,
      sizes,
      pace,
    });
    for await (const piece of cutter.cut(pace === 'block' ? inBlocks(chunks, sizes.block) : chunks))
      yield take(piece, reader, isLines);
    report.noteLeftOut(text.leftOut);
  } catch (thrown) {
    throw asPublicError(thrown);
  }
}

function asPublicError(thrown: unknown): unknown {
  if (!(thrown instanceof Stop)) return thrown;
  const obstacle =
    thrown.remedy === 'whole' ? 'That takes the whole document at once, as read and loads do.' : undefined;
  const { severity, code, message, start, end, line, column, path } = thrown.explained(obstacle);
  return new RoundtripError([{ severity, code, message, start, end, line, column, ...(path && { path }) }]);
}

const takeValues: TakeRecords<Value> = (piece, reader, isLines) => {
  const portion = reader.parse(piece);
  if (reader.tags.hasConflict) return [];
  // Each line is then a document that the library wrote, with its own references or table.
  if (isLines && !reader.tags.isDetecting)
    return portion.values.items.map((json) => reader.meaningOf(json, portion));
  return reader.interpret(portion).items;
};

/** For tests, which shrink the sizes. */
export function readRecordsIn(
  sizes: Sizes,
  input: Supply<Uint8Array>,
  given: ReadOptions & Pick<RecordOptions, 'onProblem'>,
): ReadableStream<Value> {
  const [{ onProblem }, unchecked] = splitOptions(given);
  const options = soundReadOptions(unchecked, onProblem);
  // Detection wants more than a first record to go by.
  const pace = namedChoices(options).encoding ? 'arrived' : 'block';
  return streamFrom(input, (chunks) =>
    recordsOf(chunks, { options, pace, take: takeValues, onProblem, sizes }),
  );
}

/**
 * Reads the items of a top-level array, or the lines of JSON Lines, as `read` would, without holding them. Bad input
 * ends the stream with a `RoundtripError`.
 */
export function readRecords(
  input: Supply<Uint8Array>,
  options: ReadOptions & Pick<RecordOptions, 'onProblem'> = {},
): ReadableStream<Value> {
  return readRecordsIn(SIZES, input, options);
}

function loadRecord(piece: Piece, isLines: boolean, options: LoadsOptions): unknown {
  const stretch = piece.stretch();
  // An array's opening bracket or a comma may come first.
  const start = (piece.isFirst && !isLines ? /^\s*\[\s*/ : /^\s*,?\s*/).exec(stretch.text)?.[0].length ?? 0;
  try {
    return loads(stretch.text.slice(start), { ...options, syntax: undefined });
  } catch (error) {
    if (!(error instanceof RoundtripError)) throw error;
    const path = `$[${piece.to.levels[0].index}]`;
    const problems = error.problems.map((problem) => stretch.locate(underPath(problem, path), -start));
    throw new RoundtripError(problems, error.cause === undefined ? undefined : { cause: error.cause });
  }
}

/** Reads records as `readRecords` does, and gives each as `loads` would. */
export function loadRecords(input: Supply<Uint8Array>, given: LoadsOptions = {}): ReadableStream<unknown> {
  requireValidOptions(given);
  const { mode, types, ...unchecked } = given;
  const id = encodingOf(given);
  if (id === 'auto')
    throw failure('bad-option', 'loadRecords does not detect the encoding. Name it, or use readRecords.');
  const options = soundReadOptions({ ...unchecked, encoding: id });
  const encoding = encodingById(id);
  const take: TakeRecords<unknown> = (piece, _, isLines) => {
    if (piece.isLast) return [];
    if (!isLines && encoding?.needsWhole?.toRead) {
      const portion = new Portion(piece, false);
      const because = whyNotRead(encoding, portion.values);
      if (because) throw portion.stop('needs-whole', because, portion.values.items[0], 'whole', AS_LINES);
    }
    return [loadRecord(piece, isLines, { ...options, mode, types })];
  };
  return streamFrom(input, (chunks) => recordsOf(chunks, { options, pace: 'record', take }));
}
