import { convertStream, type ByteSource } from '../../codec/stream/convert.ts';
import { SIZES } from '../../codec/stream/limits.ts';
import { LINE_FEED } from '../../codec/syntax/scanning/characters.ts';
import { loadAllParts } from '../../codec/value/late-parts.ts';
import { LIMITS } from '../../codec/value/limits.ts';
import { readOptionsFor } from '../arguments/reading.ts';
import { targetOf } from '../arguments/target.ts';
import type { Intake } from '../files/intake.ts';
import type { Sink } from '../files/sink.ts';
import { messageOfProblem, messagesOfStream } from '../report/streamed.ts';
import type { Context } from './context.ts';
import { workOnWhole } from './whole-path.ts';

function withProgress(intake: Intake, { reporter }: Context): ByteSource {
  const { size, source } = intake;
  return {
    reopens: size !== undefined,
    async *open() {
      let bytes = 0;
      for await (const chunk of intake.chunks()) {
        bytes += chunk.length;
        reporter.showProgress({ label: source.name, bytes, fraction: size && bytes / size });
        yield chunk;
      }
    },
  };
}

/**
 * Converts an input of any size, or with no sink checks it. What turns out not to stream goes to the whole-document
 * path. May throw a `Failure`.
 */
export async function workOnStream(intake: Intake, sink: Sink | undefined, context: Context): Promise<void> {
  const { call, reporter } = context;
  const { source } = intake;
  const { encoding, options } = await targetOf(call);
  // A pass cannot be started again for a part that it lacks.
  await loadAllParts();
  const reset = await sink?.mark();
  let lastByte: number | undefined;
  const write = (bytes: Uint8Array): Promise<void> | undefined => {
    lastByte = bytes.at(-1) ?? lastByte;
    return sink?.write(bytes);
  };
  const outcome = await convertStream(
    withProgress(intake, context),
    { write, reset },
    {
      reading: readOptionsFor(source, call),
      to: sink ? encoding.id : call.own.to,
      writing: options,
      lines: call.own.lines,
      findsLosses: !sink || !call.own.quiet,
    },
    // A repair takes the whole document, wherever in a pipe the fault turns up.
    call.own.repair ? { ...SIZES, keptInput: LIMITS.inputBytes } : SIZES,
  );

  const errorsBefore = reporter.errorCount;
  if (outcome.kind === 'streamed') {
    if (outcome.isComplete && (lastByte ?? LINE_FEED) !== LINE_FEED) await sink?.write('\n');
    reporter.tell(messagesOfStream(outcome, source.name, call));
  } else {
    const { text } = await workOnWhole([{ ...source, bytes: outcome.input }], context, outcome.reason);
    const problem = text === undefined ? undefined : await outcome.finish(text);
    if (problem) reporter.tell([messageOfProblem(problem, source.name)]);
  }
  if (sink && !reset && lastByte !== undefined && reporter.errorCount > errorsBefore) {
    const message = 'Some output had been written by then. It is incomplete, and is not to be used.';
    reporter.tell([{ file: source.name, severity: 'error', code: 'incomplete', message }]);
  }
}
