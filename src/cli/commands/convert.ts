import { resolve } from 'node:path';
import { nullValue } from '../../codec/value/build.ts';
import { targetOf } from '../arguments/target.ts';
import { WrongCall } from '../failures.ts';
import { planDestinations, type Destination } from '../files/destinations.ts';
import { Intake } from '../files/intake.ts';
import { standardOutput, type Sink } from '../files/sink.ts';
import { listSources } from '../files/sources.ts';
import { workOn } from './choose-path.ts';
import type { Context, Runner } from './context.ts';

async function checkQuery(path: string): Promise<void> {
  const { query } = await import('../../codec/query/query.ts');
  const [problem] = query(nullValue(), path).problems;
  if (problem) throw new WrongCall(`--query, at character ${problem.column}: ${problem.message}`);
}

/** Once output appears on the terminal, a progress bar would be drawn into it. */
function inPlaceOfBar(terminal: Sink, { reporter }: Context): Sink {
  return {
    ...terminal,
    write(data) {
      reporter.endProgress();
      return terminal.write(data);
    },
  };
}

async function openSink({ name, isInFolder = false }: Destination, context: Context): Promise<Sink> {
  const { host } = context;
  if (name === undefined)
    return host.stdout.isTTY ? inPlaceOfBar(standardOutput(host), context) : standardOutput(host);
  const { FileSink } = await import('../files/file-sink.ts');
  const file = new FileSink(name, resolve(host.cwd, name), isInFolder);
  return /\.gz$/i.test(name) ? (await import('../files/gzip-sink.ts')).gzipSink(file) : file;
}

/** A file is replaced only when every input that goes into it was written. */
async function fill(destination: Destination, context: Context): Promise<void> {
  const { host, reporter } = context;
  const errorsBefore = reporter.errorCount;
  const sink = await openSink(destination, context);
  try {
    for (const source of destination.sources)
      await reporter.attempt(source.name, () =>
        Intake.use(source, host, (intake) => workOn(intake, sink, context)),
      );
    if (reporter.errorCount === errorsBefore) await reporter.attempt(undefined, () => sink.commit());
  } finally {
    await sink.discard();
  }
}

export const convert: Runner = async (context) => {
  const { call, host, reporter } = context;
  const { output, query, lines } = call.own;
  await targetOf(call);
  if (query !== undefined) await checkQuery(query);
  const listing = listSources(call.operands, host, output && resolve(host.cwd, output));
  const destinations = planDestinations(listing, output, lines ? 'jsonl' : 'json', host.cwd);
  reporter.tell(listing.messages);
  for (const destination of destinations) {
    const { name: file, sources } = destination;
    if (reporter.errorCount > 0 && !destination.isInFolder && file !== undefined) break;
    if (file !== undefined && sources.length > 1 && !lines) {
      const message = `This file gets ${sources.length} documents, one after another. For a file each, give -o a folder.`;
      reporter.tell([{ file, severity: 'info', code: 'several-documents', message }]);
    }
    await fill(destination, context);
  }
};
