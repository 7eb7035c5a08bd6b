import type { CommandName } from './arguments/commands.ts';
import { commandNameIn, parseCall } from './arguments/parse.ts';
import type { Runner } from './commands/context.ts';
import { Failure, PipeClosed, WrongCall } from './failures.ts';
import type { Host } from './host.ts';
import { Reporter } from './report/reporter.ts';

/** Each is loaded only for its own call. */
const RUNNERS: Record<CommandName | 'serve' | 'about', () => Promise<{ run: Runner }>> = {
  convert: () => import('./commands/convert.ts'),
  check: () => import('./commands/check.ts'),
  diff: () => import('./commands/diff.ts'),
  link: () => import('./commands/link.ts'),
  serve: () => import('./commands/serve.ts'),
  about: () => import('./commands/about.ts'),
};

/** Does what the arguments ask, and gives the exit code. */
export async function run(args: readonly string[], host: Host): Promise<0 | 1 | 2> {
  const reporter = new Reporter(host);
  try {
    const call = parseCall(args);
    reporter.isQuiet = call.own.quiet ?? false;
    const { charset } = call.reading;
    if (charset !== undefined) (await import('./arguments/charset.ts')).checkCharset(charset);
    const runner = await RUNNERS[call.own.help || call.own.version ? 'about' : (call.name ?? 'serve')]();
    if (await runner.run({ call, host, reporter })) return 1;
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
    reporter.close();
  }
  return reporter.errorCount > 0 ? 1 : 0;
}
