import { Intake } from '../files/intake.ts';
import { print } from '../files/sink.ts';
import { orStandardInput, sourceAt } from '../files/sources.ts';
import { harmless, jsonText, paintFor, type Paint } from '../report/terminal.ts';
import type { ChangeRow, Loaded } from '../whole/job.ts';
import type { Runner } from './context.ts';
import { load, workOnWhole } from './whole-path.ts';

function lineFor({ path, kind, message, before, after }: ChangeRow, paint: Paint): string {
  if (after === undefined) return paint('red', harmless(`- ${path}: ${before}`));
  if (before === undefined) return paint('green', harmless(`+ ${path}: ${after}`));
  const isPlain = kind === 'value' && before !== after && message.startsWith('The value changes');
  const line = paint('yellow', harmless(`~ ${path}: ${before} → ${after}`));
  return isPlain ? line : `${line}  ${paint('dim', harmless(`(${message})`))}`;
}

export const diff: Runner = async (context) => {
  const { call, host, reporter } = context;
  const inputs: Loaded[] = [];
  for (const source of orStandardInput(call.operands, host).map((name) => sourceAt(name, host)))
    await reporter.attempt(source.name, async () => {
      inputs.push(await Intake.use(source, host, (intake) => load(intake, 'diff')));
    });
  if (reporter.errorCount > 0) return undefined;
  const { changes } = await workOnWhole(inputs, context);
  if (!changes) return undefined;
  const paint = paintFor(host.stdout, host);
  await print(
    call.own.json ? jsonText(changes) : changes.map((change) => `${lineFor(change, paint)}\n`).join(''),
    host,
  );
  return changes.length > 0 ? 1 : undefined;
};
