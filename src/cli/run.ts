import { checkCharset } from './arguments/charset.ts';
import type { CommandName } from './arguments/commands.ts';
import { commandNameIn, parseCall } from './arguments/parse.ts';
import { about } from './commands/about.ts';
import { check } from './commands/check.ts';
import type { Runner } from './commands/context.ts';
import { convert } from './commands/convert.ts';
import { diff } from './commands/diff.ts';
import { link } from './commands/link.ts';
import { serve } from './commands/serve.ts';
import { Failure, PipeClosed, WrongCall } from './failures.ts';
import type { Host } from './host.ts';
import { Reporter } from './report/reporter.ts';

const RUNNERS: Record<CommandName | 'serve' | 'about', Runner> = { convert, check, diff, link, serve, about };

/** Does what the arguments ask, and gives the exit code. */
export async function run(args: readonly string[], host: Host): Promise<0 | 1 | 2> {
  const reporter = new Reporter(host);
  try {
    const call = parseCall(args);
    reporter.isQuiet = call.own.quiet ?? false;
    checkCharset(call.reading);
    const runner = RUNNERS[call.own.help || call.own.version ? 'about' : (call.name ?? 'serve')];
    if (await runner({ call, host, reporter })) return 1;
  } catch (error) {
    if (error instanceof WrongCall) {
      const advice = `"${['roundtrip', commandNameIn(args), '--help'].filter(Boolean).join(' ')}" shows the usage.`;
      reporter.tell([{ severity: 'error', code: 'usage', message: error.message, advice }]);
      return 2;
    }
    if (error instanceof Failure)
      reporter.tell([{ severity: 'error', code: error.code, message: error.message }]);
    else if (!(error instanceof PipeClosed)) throw error;
  } finally {
    reporter.endProgress();
  }
  return reporter.errorCount > 0 ? 1 : 0;
}
