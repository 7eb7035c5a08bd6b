import { requireEncoding } from '../encodings/registry.ts';
import { CHARSETS, charsetById } from '../unwrap/charsets.ts';
import { ID_NUMBERINGS } from '../value/ids.ts';
import type { Findings } from '../value/problems.ts';
import type { ReadOptions } from './reading.ts';
import { SYNTAXES } from './registry.ts';

/** Reports each id that names nothing, which a link or a caller without types can give, and leaves it out. */
export function checkOptions(options: ReadOptions, findings: Findings): ReadOptions {
  const known = <T extends string>(
    name: string,
    id: T | undefined,
    ids: readonly string[],
  ): T | undefined => {
    if (id === undefined || ids.includes(id)) return id;
    const message = `There is no ${name} option "${id}". Use one of: ${ids.join(', ')}.`;
    findings.error(`unknown-${name}`, message, { start: 0, end: 0 });
    return undefined;
  };
  const { syntax, encoding = 'auto', numbers, charset, idNumbering } = options;
  return {
    ...options,
    syntax: known('syntax', syntax, ['auto', ...SYNTAXES.map(({ id }) => id)]),
    encoding: encoding === 'auto' || encoding === 'none' ? encoding : requireEncoding(encoding, findings)?.id,
    numbers: known('numbers', numbers, ['as-written', 'float', 'decimal']),
    idNumbering: known('numbering', idNumbering, ID_NUMBERINGS),
    charset: known(
      'charset',
      charset && (charsetById(charset)?.id ?? charset),
      CHARSETS.map(({ id }) => id),
    ),
  };
}
