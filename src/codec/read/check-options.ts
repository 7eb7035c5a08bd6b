import { CHARSETS, charsetById } from '../unwrap/bytes/charsets.ts';
import type { Option } from '../value/options.ts';
import type { Findings } from '../value/problems.ts';
import { READ_OPTIONS, type ReadOptions } from './options.ts';

// The character sets come with their decoders, which the page does not load, so their ids are added here.
const ID_OPTIONS = Object.entries<Partial<Option>>({
  ...READ_OPTIONS,
  charset: { choices: CHARSETS.map(({ id }) => id), unknownCode: 'unknown-charset' },
}).filter(([, { unknownCode }]) => unknownCode);

/** Reports each id that names nothing, which a link or a caller without types can give, and leaves it out. */
export function checkOptions(options: ReadOptions, findings: Findings): ReadOptions {
  const { charset } = options;
  const named = charset === undefined ? undefined : charsetById(charset)?.id;
  const known: Record<string, unknown> = Object.assign({}, options, { charset: named ?? charset });
  for (const [name, { choices, unknownCode }] of ID_OPTIONS) {
    const id = known[name] as string | undefined;
    if (id === undefined || !unknownCode || !choices || choices.includes(id) || (name === 'charset' && named))
      continue;
    const message = `There is no ${name} option "${id}". Use one of: ${choices.join(', ')}.`;
    findings.error(unknownCode, message, { start: 0, end: 0 });
    known[name] = undefined;
  }
  return known;
}
