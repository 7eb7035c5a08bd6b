import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { helpText } from '../arguments/help.ts';
import { targetOf } from '../arguments/target.ts';
import { print } from '../files/sink.ts';
import type { Runner } from './context.ts';

/** Answers `--help` and `--version`. */
export const about: Runner = async ({ call, host }) => {
  if (!call.own.help) {
    const { version } = JSON.parse(readFileSync(join(host.home, 'package.json'), 'utf8'));
    await print(`roundtrip ${version}\n`, host);
    return;
  }
  const target = call.own.to && (await targetOf(call));
  await print(helpText(call.name, target?.encoding), host);
};
