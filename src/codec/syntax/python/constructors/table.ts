import type { Value } from '../../../value/model.ts';
import { asRecord, construct, reject, type Call } from '../../constructors/call.ts';
import type { Hashing } from '../hashing.ts';
import { PYTHON_KEYWORDS, tableName } from '../known-names.ts';
import { BSON } from './bson.ts';
import { COLLECTIONS } from './collections.ts';
import { NUMPY } from './numpy.ts';
import { SCALARS } from './scalars.ts';
import { TIMES } from './times.ts';
import { ZONES } from './zones.ts';

type PythonConstructor = (call: Call, hashing: Hashing) => Value;

const CONSTRUCTORS = new Map<string, PythonConstructor>(
  Object.entries({ ...COLLECTIONS, ...SCALARS, ...TIMES, ...ZONES, ...NUMPY, ...BSON }),
);
for (const name of ['datetime', 'date', 'time', 'timedelta', 'timezone'])
  CONSTRUCTORS.set(`datetime.${name}`, TIMES[name] ?? ZONES[name]);

/** Names that people also give their own classes. The libraries' reprs of these never start with a keyword. */
const COMMON_NAMES = new Set(['Binary', 'Code', 'Money', 'Path', 'Regex', 'Timestamp']);

export function constructorFor(name: string): PythonConstructor | undefined {
  return CONSTRUCTORS.get(name) ?? CONSTRUCTORS.get(tableName(name));
}

function isFieldName(name: string | undefined): name is string {
  return name !== undefined && !name.startsWith('_') && !name.includes('.') && !PYTHON_KEYWORDS.has(name);
}

function valueOfUnknownCall(call: Call, isRecursive: boolean): Value {
  const { name, items, scanner } = call;
  const record = asRecord(call);
  const { fields } = record;
  const isFunction = /^[a-z]/.test(record.name) && call.keywords.length === 0;
  if (fields.length > 1 && new Set(fields).size < fields.length)
    scanner.findings.error(
      'invalid-argument',
      `${name}(…) is not valid: it has the same keyword twice.`,
      call,
    );
  else if (isFunction)
    scanner.findings.frequentWarning(
      'not-evaluated',
      `${name}(…) is not run. It is kept as a record of its arguments.`,
      call,
    );
  // A namedtuple prints its own name alone, and has no `...` for a cycle.
  else if (
    name === record.name &&
    !isRecursive &&
    items.every((_, index) => isFieldName(call.keywords[index]))
  ) {
    const message = `${name}(…) is read as a namedtuple, but a dataclass prints the same. Declare ${name} as a custom type to make it an instance.`;
    scanner.noteOnce('namedtuple-or-dataclass', message, call);
    return { kind: 'namedtuple', start: call.start, end: call.end, items, module: '__main__', name, fields };
  }
  return record;
}

/** `isRecursive` says that something inside the call refers back to it. */
export function valueOfCall(call: Call, hashing: Hashing, isRecursive: boolean): Value {
  const isOwnClass = call.keywords[0] !== undefined && COMMON_NAMES.has(call.name);
  const build = isOwnClass ? undefined : constructorFor(call.name);
  if (!build) return valueOfUnknownCall(call, isRecursive);
  return construct(() => {
    const value = build(call, hashing);
    return isRecursive && value.kind === 'ref'
      ? reject('it holds nothing but a reference to itself', call)
      : value;
  }, call);
}
