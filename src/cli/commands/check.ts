import { targetOf } from '../arguments/target.ts';
import { Intake } from '../files/intake.ts';
import { print } from '../files/sink.ts';
import { listSources } from '../files/sources.ts';
import { jsonText } from '../report/terminal.ts';
import type { Context, Runner } from './context.ts';
import { load, workOnWhole } from './whole-path.ts';

async function checkOne(intake: Intake, context: Context): Promise<void> {
  await workOnWhole([await load(intake, 'it does not stream')], context);
}

export const check: Runner = async (context) => {
  const { call, host, reporter } = context;
  await targetOf(call);
  const { sources, messages } = listSources(call.operands, host);
  if (call.own.json) reporter.gathered = [];
  reporter.tell(messages);
  for (const source of sources)
    await reporter.attempt(source.name, () =>
      Intake.use(source, host, (intake) => checkOne(intake, context)),
    );
  const problems = reporter.gathered?.map((problem) => ({ ...problem, excerpt: undefined }));
  reporter.gathered = undefined;
  if (problems) await print(jsonText(problems), host);
};
