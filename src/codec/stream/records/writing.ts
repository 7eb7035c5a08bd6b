import { styleFor } from '../../encodings/encode.ts';
import type { WriteOptions } from '../../encodings/options.ts';
import { dumps } from '../../native/dumps.ts';
import { failure, RoundtripError } from '../../native/error.ts';
import { encodingOf, requireValidOptions, type DumpsOptions } from '../../native/options.ts';
import { valueFault } from '../../value/arguments.ts';
import { list } from '../../value/build.ts';
import { toUtf8 } from '../../value/bytes.ts';
import type { EncodingId } from '../../value/ids.ts';
import type { Value } from '../../value/model.ts';
import { isError } from '../../value/problems.ts';
import { soundEncoding, splitOptions, type RecordOptions } from '../arguments.ts';
import { SIZES } from '../limits.ts';
import { Report, underPath, withTruePath, type Locator } from '../report.ts';
import { Stop } from '../stop.ts';
import { ListText } from '../writing/list-text.ts';
import { RecordWriter, whyNotWritten, type Target } from '../writing/record-writer.ts';
import { streamFrom, type Supply } from './web-streams.ts';

const USE_LINES = 'Set lines, which makes each record a document of its own.';

interface Pen<T> {
  /** The text that one more record adds. */
  add(record: T, index: number): string;
  end(): string;
}

function requireWritable(target: Target): void {
  const because = whyNotWritten(target, list([]));
  if (because) throw failure('needs-whole', `${because} ${USE_LINES}`);
  if (target.lines && styleFor(target.encoding, target.options).indent !== undefined)
    throw failure('bad-option', 'JSON Lines has each record on one line, so it cannot be indented.');
}

function textStream<T>(records: Supply<T>, pen: Pen<T>): ReadableStream<Uint8Array> {
  // Records that are at hand are gathered into chunks. One that was waited for goes out at once, as the next may be slow.
  const isAtHand = typeof records === 'object' && records !== null && Symbol.iterator in records;
  return streamFrom(records, async function* (items) {
    let text = '';
    let index = 0;
    for await (const record of items) {
      text += pen.add(record, index++);
      if (isAtHand && text.length < SIZES.block) continue;
      yield [toUtf8(text)];
      text = '';
    }
    text += pen.end();
    if (text !== '') yield [toUtf8(text)];
  });
}

/** A record has no text to be placed in, so its problems rely on their path. */
const locatorOf = (index: number): Locator => ({
  locate: (finding) => ({
    ...withTruePath(finding, () => `$[${index}]`),
    start: 0,
    end: 0,
    line: 1,
    column: 1,
  }),
});

/**
 * Writes values as one array, with the bytes that `write` gives for a list of them, without holding them. A refusal
 * ends the stream with a `RoundtripError`.
 */
export function writeRecords(
  records: Supply<Value>,
  encodingId: EncodingId,
  given: WriteOptions & RecordOptions = {},
): ReadableStream<Uint8Array> {
  const [{ lines, onProblem }, options] = splitOptions<WriteOptions>(given);
  const encoding = soundEncoding(encodingId, options, onProblem);
  const target = { encoding, options, lines };
  requireWritable(target);
  const report = new Report(onProblem);
  const writer = new RecordWriter(target, report);
  const checked = (text: string): string => {
    if (report.errorCount === 0) return text;
    throw new RoundtripError(report.problems.filter(isError));
  };
  const add = (record: Value, index: number): string => {
    const fault = valueFault(record);
    if (fault) throw failure('bad-input', fault.replace('dumps', 'dumpRecords'), { path: `$[${index}]` });
    try {
      const text = checked(writer.add(list([record]), locatorOf(index)));
      // The writer puts a line feed before each later line, and here a line is ended as soon as it is known.
      return lines ? `${text.slice(Math.min(index, 1))}\n` : text;
    } catch (thrown) {
      throw thrown instanceof Stop
        ? new RoundtripError([{ ...thrown.explained(USE_LINES), path: `$[${index}]` }])
        : thrown;
    }
  };
  return textStream(records, { add, end: () => checked(writer.end(locatorOf(0))) });
}

/**
 * Writes JavaScript's own values as `writeRecords` does, each as `dumps` would. A record is written as soon as it is
 * given, so a generator may change it and give it again.
 */
export function dumpRecords(
  records: Supply<unknown>,
  given: DumpsOptions & Pick<RecordOptions, 'lines'> = {},
): ReadableStream<Uint8Array> {
  const [{ lines }, asked] = splitOptions<DumpsOptions>(given);
  requireValidOptions(asked);
  const encoding = soundEncoding(encodingOf(asked), {});
  requireWritable({ encoding, options: asked, lines });
  // In one array they would be numbered across all of the records, which would then have to be held.
  if (asked.references && !lines)
    throw failure('bad-option', `References are not kept in a streamed array. ${USE_LINES}`);
  const options = lines ? asked : { ...asked, references: false };
  const array = new ListText(styleFor(encoding, options).comma);
  const add = (record: unknown, index: number): string => {
    try {
      return lines ? `${dumps(record, options)}\n` : array.add(dumps([record], options));
    } catch (error) {
      if (!(error instanceof RoundtripError)) throw error;
      const path = `$[${index}]`;
      const problems = error.problems.map((problem) =>
        lines ? underPath(problem, path) : withTruePath(problem, () => path),
      );
      throw new RoundtripError(problems, error.cause === undefined ? undefined : { cause: error.cause });
    }
  };
  return textStream(records, { add, end: () => (lines ? '' : array.end(() => dumps([], options))) });
}
