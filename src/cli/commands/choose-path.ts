import type { Intake } from '../files/intake.ts';
import type { Sink } from '../files/sink.ts';
import type { Context } from './context.ts';
import { isSmall, load, workOnWhole } from './whole-path.ts';

/** Converts one input, or with no sink checks it: whole if it is small, and else as a stream. May throw a `Failure`. */
export async function workOn(intake: Intake, sink: Sink | undefined, context: Context): Promise<void> {
  const isWhole = context.call.own.query !== undefined || (intake.isShort && (await isSmall(intake.head)));
  if (!isWhole) return (await import('./stream-path.ts')).workOnStream(intake, sink, context);
  const { text } = await workOnWhole([await load(intake, '--query')], context);
  if (text !== undefined) await sink?.write(text);
}
