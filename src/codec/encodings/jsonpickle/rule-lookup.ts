import type { Kind, Value } from '../../value/model.ts';
import { BSON_RULES } from './bson.ts';
import { BUILTIN_RULES } from './builtins.ts';
import { INSTANCE_WRITERS } from './instances.ts';
import { NUMPY_RULES } from './numpy.ts';
import { PANDAS_RULES } from './pandas.ts';
import type { PickleRule } from './rule.ts';
import { TIME_RULES } from './times.ts';
import { ZONE_RULES } from './zones.ts';

const TABLE = [
  ...TIME_RULES,
  ...ZONE_RULES,
  ...BUILTIN_RULES,
  ...NUMPY_RULES,
  ...PANDAS_RULES,
  ...BSON_RULES,
];

type Writer = Pick<PickleRule, 'identity' | 'write' | 'flat'>;

const WRITERS = new Map<Kind | undefined, Writer>(
  [...TABLE, ...INSTANCE_WRITERS].map((row) => [row.kind, row]),
);

/** The row of a value that the library takes for an instance. JSON's kinds, tuples, sets and bytes have none. */
export function writerOf(value: Value): Writer | undefined {
  if (value.kind === 'int' && value.subtype !== 'Int64') return undefined;
  return value.kind === 'symbol' && value.role !== 'module' ? undefined : WRITERS.get(value.kind);
}

export function readerOf(canonicalName: string): PickleRule | undefined {
  return TABLE.find(({ names }) => names.test(canonicalName));
}
