import { targetOf } from '../arguments/target.ts';
import { Intake } from '../files/intake.ts';
import { print } from '../files/sink.ts';
import { listSources } from '../files/sources.ts';
import { jsonText } from '../report/terminal.ts';
import { workOn } from './choose-path.ts';
import type { Runner } from './context.ts';

export const check: Runner = async (context) => {
  const { call, host, reporter } = context;
  await targetOf(call);
  const { sources, messages } = listSources(call.operands, host);
  if (call.own.json) reporter.gathered = [];
  reporter.tell(messages);
  for (const source of sources)
    await reporter.attempt(source.name, () =>
      Intake.use(source, host, (intake) => workOn(intake, undefined, context)),
    );
  const problems = reporter.gathered?.map((problem) => ({ ...problem, excerpt: undefined }));
  reporter.gathered = undefined;
  if (problems) await print(jsonText(problems), host);
};
