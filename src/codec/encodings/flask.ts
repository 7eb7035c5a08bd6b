import { dict } from '../value/build.ts';
import { dashedUuid } from '../value/bytes.ts';
import { isInPythonRange, MIDNIGHT, wallSeconds } from '../value/calendar.ts';
import { fieldsDict } from '../value/classes/contents.ts';
import { isNotATime } from '../value/classes/questions.ts';
import { pad } from '../value/iso.ts';
import { perShape } from '../value/members.ts';
import type { DateTimeValue, DateValue, DictValue, RefValue, Value } from '../value/model.ts';
import { typeName } from '../value/type-names.ts';
import { isMystery } from '../value/unknown.ts';
import type { Encoding, WriteRule, WriteRules, Writing } from './engine/encoding.ts';
import { moreArguments } from './engine/library-options.ts';
import { PYTHON_STYLE, refuseType, writeDict } from './engine/python-json.ts';
import { object, type Shape } from './engine/shapes.ts';
import { SKIPKEYS } from './engine/skipped-keys.ts';
import { asBuiltin } from './python/builtins.ts';
import { defaultHook, writeCompatForm } from './python/hooks.ts';
import { offsetOf } from './python/offsets.ts';
import { sortedIfComparable } from '../value/ordering.ts';
import { stdlibRules } from './python/stdlib.ts';

function httpDate(value: DateValue | DateTimeValue, writing: Writing): Shape {
  const time = { ...MIDNIGHT, ...value };
  const offset = value.kind === 'datetime' ? offsetOf(value, writing) : undefined;
  const milliseconds = (wallSeconds(time) - (offset ?? 0)) * 1000;
  if (!isInPythonRange(milliseconds))
    return writing.refuse(value, 'OverflowError', 'in UTC this time is outside the years 1 to 9999');
  if (time.microsecond > 0) {
    const message = `Flask writes an HTTP date, which has whole seconds, so .${pad(time.microsecond, 6)} is lost.`;
    writing.warn(value, 'datetime-cut', message);
  }
  return new Date(milliseconds).toUTCString();
}

/** The provider's `default`. */
const writeDefault: WriteRule = (value, writing) => {
  if (value.kind === 'record' && value.sort === 'dataclass') return fieldsDict(value);
  if (value.kind === 'instance' && isNotATime(value))
    return writing.refuse(value, 'ValueError', 'NaT is a datetime that has no place in the calendar');
  const builtin = asBuiltin(value);
  if (builtin.kind === 'date' || builtin.kind === 'datetime') return httpDate(builtin, writing);
  if (builtin.kind === 'uuid') return dashedUuid(builtin.text);
  return builtin.kind === 'decimal' ? builtin.text : refuseType(value, writing);
};

/** `dataclasses.asdict` has copied whatever lies in a dataclass before `json` sees it. */
function isCopied(writing: Writing): boolean {
  return writing.enclosing().some((outer) => outer.kind === 'record');
}

/** `asdict` calls a dict's class with pairs, which these two classes take for something else. */
function copyFault({ subtype, items }: DictValue): string | undefined {
  if (subtype === 'defaultdict') return 'cannot copy a defaultdict before Python 3.12';
  return subtype === 'Counter' && items.length > 0 ? "turns a Counter's keys into tuples" : undefined;
}

/** The keys in order, and the place that each had. */
interface Sorting {
  keys: Value[];
  places: number[];
}

/** Keys are sorted as they are, and only then become strings. Null when they cannot be compared. */
function sortingOf(keys: Value[]): Sorting | null {
  // Each is a copy, so that equal keys that share a node keep their own places.
  const placeOf = new Map(keys.map((key, index): [Value, number] => [{ ...asBuiltin(key) }, index]));
  const copies = [...placeOf.keys()];
  const sorted = sortedIfComparable(copies);
  if (sorted === copies) return null;
  const places = sorted.map((key) => placeOf.get(key) as number);
  return { keys: places.map((place) => keys[place]), places };
}

function reportUnsortable(value: DictValue, writing: Writing): void {
  // Writing such a key reports that its type is not known.
  if (value.keys.some(isMystery)) return;
  if (value.keys.every((key) => ['float', 'int', 'bool'].includes(asBuiltin(key).kind)))
    return writing.assume(value, 'sorting leaves these keys, one of which is NaN, in their order');
  const types = [...new Set(value.keys.map((key) => typeName(key)))].join(' and ');
  const reason = `it sorts keys, and these ${types} keys cannot be compared. Set app.json.sort_keys = False`;
  writing.refuse(value, 'TypeError', reason);
}

function sortedDicts(): WriteRule<'dict'> {
  const sortingFor = perShape(sortingOf);
  return (value, writing) => {
    const fault = copyFault(value);
    if (fault && isCopied(writing))
      return writing.refuse(value, 'TypeError', `it calls dataclasses.asdict, which ${fault}`);
    if (writing.options.sortKeys === false) return writeDict(value, writing);
    const sorting = sortingFor(value.keys);
    if (!sorting) {
      reportUnsortable(value, writing);
      return writeDict(value, writing);
    }
    const sorted = dict(
      sorting.keys,
      sorting.places.map((place) => value.items[place]),
    );
    const shape = writeDict(sorted, writing);
    return shape === sorted ? object(sorted.keys, sorted.items) : shape;
  };
}

function followRef(ref: RefValue, writing: Writing): Shape {
  if (!writing.isOpen(ref.target)) return ref.target;
  return writing.refuse(
    ref,
    isCopied(writing) ? 'RecursionError' : 'ValueError',
    'the value contains itself',
  );
}

const RULES: WriteRules = {
  ...stdlibRules(writeDefault),
  ref: followRef,
  custom: writeCompatForm,
};

export const flask: Encoding = {
  id: 'flask',
  label: 'Flask',
  summary: 'app.json.dumps, as jsonify uses it: sorted keys, HTTP dates, and Decimal and UUID as strings.',
  role: 'compat',
  library: { name: 'Flask', version: '3.1.3', language: 'python', install: 'Flask' },
  libraryOptions: SKIPKEYS,
  style: PYTHON_STYLE,
  plan: () => ({ rules: { ...RULES, dict: sortedDicts() }, otherwise: writeDefault }),
  knowsDataclasses: true,
  usage: (types, _, options) => ({
    setup: [
      'from flask import Flask',
      '',
      'app = Flask(__name__)',
      ...defaultHook(types, 'return app.json.default(obj)'),
    ],
    write: `app.json.dumps(value${types.length > 0 ? ', default=to_json' : ''}${moreArguments(SKIPKEYS, options)})`,
    read: 'app.json.loads(text)',
  }),
};
