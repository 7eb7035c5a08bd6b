import { ANY_CLASS, ANY_INSTANCE } from '../../../value/class-readings.ts';
import { MAIN, type Value, type ValueOf } from '../../../value/model.ts';
import { adviceFor } from '../../../value/unknown.ts';
import { asRecord, construct, reject, type Call } from '../../constructors/call.ts';
import type { Hashing } from '../hashing.ts';
import { PYTHON_KEYWORDS, tableName } from '../known-names.ts';
import { valueOfUnreadCall } from '../unread-calls.ts';
import { BSON } from './bson.ts';
import { namesNoKnownClass, valueOfKnownClass } from './classes.ts';
import { COLLECTIONS } from './collections.ts';
import { NUMPY } from './numpy.ts';
import { SCALARS } from './scalars.ts';
import { TIMES } from './times.ts';
import { ZONES } from './zones.ts';

type PythonConstructor = (call: Call, hashing: Hashing) => Value;

export const CONSTRUCTORS = new Map<string, PythonConstructor>(
  Object.entries({ ...COLLECTIONS, ...SCALARS, ...TIMES, ...ZONES, ...NUMPY, ...BSON }),
);
for (const name of ['datetime', 'date', 'time', 'timedelta', 'timezone'])
  CONSTRUCTORS.set(`datetime.${name}`, TIMES[name] ?? ZONES[name]);

/** Names that people also give their own classes. The libraries' reprs of these never start with a keyword. */
const COMMON_NAMES = new Set(['Binary', 'Code', 'Money', 'Path', 'Regex', 'Timestamp']);

export function constructorFor(name: string): PythonConstructor | undefined {
  return CONSTRUCTORS.get(name) ?? CONSTRUCTORS.get(tableName(name));
}

/** The last words of constructors that are also those of a listed class. */
export const LISTED_TOO = /(?:^|\.)(?:array|Binary|Timestamp)$/;

/** Whether the name is a constructor's alone, so that the table of classes, a late part, has no say. */
const isUnlisted = (name: string): boolean => constructorFor(name) !== undefined && !LISTED_TOO.test(name);

function isFieldName(name: string): boolean {
  return !name.startsWith('_') && !name.includes('.') && !PYTHON_KEYWORDS.has(name);
}

function valueOfUnknownCall(call: Call, isRecursive: boolean): Value {
  const { name, items, scanner } = call;
  const record = asRecord(call);
  const { fields } = record;
  if (fields.length > 1 && new Set(fields).size < fields.length) {
    scanner.findings.error(
      'invalid-argument',
      `${name}(…) is not valid: it has the same keyword twice.`,
      call,
    );
    return { ...record, unknown: true };
  }
  const isFunction = /^[a-z]/.test(record.name) && call.keywords.length === 0;
  if (isFunction || items.some((_, index) => call.keywords[index] === undefined)) {
    const message = isFunction
      ? `${name}(…) is not run, so its value is unknown. Paste what it returns.`
      : `${name}(…) is not a known class, and its arguments do not tell what it holds. ${adviceFor({ ...record, unknown: true })}`;
    scanner.findings.frequentWarning('not-evaluated', message, call);
    return { ...record, unknown: true };
  }
  scanner.findings.hasOpenClasses = true;
  // A namedtuple prints its own name alone, and has no `...` for a cycle.
  if (name !== record.name || isRecursive || !fields.every(isFieldName))
    return { ...record, assumed: ANY_INSTANCE };
  const { start, end } = call;
  return { kind: 'namedtuple', start, end, items, module: MAIN, name, fields, assumed: ANY_CLASS };
}

function constructed(build: PythonConstructor, call: Call, hashing: Hashing, isRecursive: boolean): Value {
  return construct(() => {
    const value = build(call, hashing);
    return isRecursive && value.kind === 'ref'
      ? reject('it holds nothing but a reference to itself', call)
      : value;
  }, call);
}

/** `isRecursive` says that something inside the call refers back to it. */
export function valueOfCall(call: Call, hashing: Hashing, isRecursive: boolean): Value {
  const known = isUnlisted(call.name) ? undefined : valueOfKnownClass(call, isRecursive);
  if (known) return known;
  const isOwnClass = call.keywords[0] !== undefined && COMMON_NAMES.has(call.name);
  const build = isOwnClass ? undefined : constructorFor(call.name);
  if (!build) return valueOfUnreadCall(call, isRecursive) ?? valueOfUnknownCall(call, isRecursive);
  return constructed(build, call, hashing, isRecursive);
}

function hasFields({ items, keywords }: Call, fields: readonly string[]): boolean {
  if (items.length !== fields.length || keywords.length !== fields.length) return false;
  for (let index = 0; index < fields.length; index++) if (keywords[index] !== fields[index]) return false;
  return true;
}

/** Gives what `valueOfCall` does for the calls of one name, without searching the tables for each. */
export class Callee {
  /** Set when the name alone decides. */
  readonly #construct: PythonConstructor | undefined;
  readonly #isNoKnownClass: boolean;
  /** The last instance of a user's class. The next with the same keywords shares its array of fields. */
  #last: ValueOf<'namedtuple'> | undefined = undefined;

  constructor(name: string) {
    this.#isNoKnownClass = isUnlisted(name) || namesNoKnownClass(name);
    this.#construct = this.#isNoKnownClass && !COMMON_NAMES.has(name) ? constructorFor(name) : undefined;
  }

  build(call: Call, hashing: Hashing, isRecursive: boolean): Value {
    if (this.#construct) return constructed(this.#construct, call, hashing, isRecursive);
    const last = this.#last;
    if (last && !isRecursive && hasFields(call, last.fields)) {
      const { start, end, items, name } = call;
      return {
        kind: 'namedtuple',
        start,
        end,
        items,
        module: MAIN,
        name,
        fields: last.fields,
        assumed: ANY_CLASS,
      };
    }
    const value = valueOfCall(call, hashing, isRecursive);
    if (this.#isNoKnownClass && value.kind === 'namedtuple' && value.assumed) this.#last = value;
    return value;
  }
}
