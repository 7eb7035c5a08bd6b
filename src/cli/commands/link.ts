import { LIMITS, LimitError } from '../../codec/value/limits.ts';
import { shorten } from '../../codec/value/strings.ts';
import { targetOf } from '../arguments/target.ts';
import { Failure, WrongCall } from '../failures.ts';
import { Intake } from '../files/intake.ts';
import { print } from '../files/sink.ts';
import { orStandardInput, sourceAt } from '../files/sources.ts';
import type { Runner } from './context.ts';
import { workOnWhole } from './whole-path.ts';

export const link: Runner = async (context) => {
  const { call, host, reporter } = context;
  const { base } = call.own;
  if (base !== undefined && !(/^https?:\/\//i.test(base) && URL.canParse(base)))
    throw new WrongCall(
      `--base takes an address that starts with http:// or https://, but got "${shorten(base)}".`,
    );
  await targetOf(call);
  const source = sourceAt(orStandardInput(call.operands, host)[0], host);
  await reporter.attempt(source.name, async () => {
    const bytes = await Intake.use(source, host, (intake) => intake.whole(LIMITS.linkBytes));
    if (!bytes)
      throw new Failure(
        'limit',
        `${new LimitError('linkBytes', 'This input').message} Send the file itself.`,
      );
    const { text } = await workOnWhole([{ ...source, bytes }], context);
    if (text !== undefined) await print(text, host);
  });
};
