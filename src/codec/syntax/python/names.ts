import { NUMERIC_DTYPES } from '../../value/arrays.ts';
import { bool, float, make, nullValue, str } from '../../value/build.ts';
import { assumeEnum } from '../../value/class-readings.ts';
import { contents, instanceOf } from '../../value/classes/contents.ts';
import { asKnownEnum, regexFlag } from '../../value/classes/enums.ts';
import { classRows } from '../../value/classes/table.ts';
import type { Span, Value, Zone } from '../../value/model.ts';
import { UTC } from '../../value/zones.ts';
import { replacing } from '../scanning/repairs.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { REGEX_FLAGS } from '../../value/repr/regex.ts';
import { tableName } from './known-names.ts';

type Constant = (at: Span) => Value;

function numpyBool(cell: number): Constant {
  return (at) => make('npscalar', { dtype: 'bool', shape: [], cells: Uint8Array.of(cell) }, at);
}

function zone(value: Zone): Constant {
  return ({ start, end }) => ({ kind: 'tzinfo', start, end, zone: value });
}

function types(module: string, names: string[], prefix = ''): [string, Constant][] {
  return names.map((name) => [prefix + name, (at) => make('symbol', { module, name, role: 'type' }, at)]);
}

export const PYTZ_UTC: Zone = { kind: 'offset', library: 'pytz', seconds: 0 };

const CONSTANTS = new Map<string, Constant>([
  ['None', nullValue],
  ['True', (at) => bool(true, at)],
  ['False', (at) => bool(false, at)],
  ['np.True_', numpyBool(1)],
  ['np.False_', numpyBool(0)],
  ['np.pi', (at) => float(Math.PI, at)],
  ['math.pi', (at) => float(Math.PI, at)],
  ['timezone.utc', zone(UTC)],
  ['UTC', zone(UTC)],
  ['pytz.utc', zone(PYTZ_UTC)],
  ['pytz.UTC', zone(PYTZ_UTC)],
  ...types('numpy', [...NUMERIC_DTYPES.keys()]),
  ...types('numpy', [...NUMERIC_DTYPES.keys(), 'bool_', 'object_', 'str_'], 'np.'),
  ...types('builtins', 'bool bytes complex dict float frozenset int list object set str tuple'.split(' ')),
  ...types('collections', ['Counter', 'OrderedDict', 'deque']),
  ...types('decimal', ['Decimal']),
]);

const JSON_WORDS = new Map([
  ['true', 'True'],
  ['false', 'False'],
  ['null', 'None'],
]);

const MORE_FLAGS = /\s*\|\s*(re\.[A-Z]+)/y;

function flagBit(name: string): number | undefined {
  return REGEX_FLAGS.find((flag) => name === `re.${flag.name}` || name === `re.${flag.letter.toUpperCase()}`)
    ?.bit;
}

function readFlags(scanner: Scanner, first: number, start: number): Value {
  let bits = first;
  for (let match = scanner.take(MORE_FLAGS); match; match = scanner.take(MORE_FLAGS)) {
    const bit = flagBit(match[1]);
    const at = scanner.spanFrom(scanner.at - match[1].length);
    if (bit === undefined) scanner.findings.error('unknown-name', `${match[1]} is not a known flag.`, at);
    bits |= bit ?? 0;
  }
  return make('enum', regexFlag(bits), scanner.spanFrom(start));
}

const TORCH_DTYPE_NAME = /^torch\.(bool|b?float\d+|u?int\d+|complex\d+)$/;

/** The one instance of a known class that a name stands for: `NaT`, `pd.NA`, `MO`, `torch.float32`. */
export function constantNamed(name: string, { start, end }: Span): Value | undefined {
  const { CLASSES, TORCH_DTYPE, weekdayNamed } = classRows.get();
  const row = CLASSES.find(({ form, printedAs }) => form === 'constant' && printedAs === tableName(name));
  const dtype = TORCH_DTYPE_NAME.exec(name)?.[1];
  const value = row
    ? instanceOf(row, contents({}))
    : dtype
      ? instanceOf(TORCH_DTYPE, contents({ name: str(dtype) }))
      : weekdayNamed(name);
  return value && { ...value, start, end };
}

export function constantFor(name: string): Constant | undefined {
  return CONSTANTS.get(name) ?? CONSTANTS.get(tableName(name));
}

/** The value of a name that is not called. The scanner is just past it. Nothing if it is not known. */
export function valueOfName(scanner: Scanner, name: string, at: Span): Value | undefined {
  const pythonWord = JSON_WORDS.get(name);
  const constant = constantFor(pythonWord ?? name);
  if (pythonWord) {
    const message = `${name} is JSON. Python spells it ${pythonWord}, and that is how it is read.`;
    scanner.findings.frequentWarning(
      'json-word',
      message,
      at,
      replacing(`Change it to ${pythonWord}`, at, pythonWord),
    );
  }
  if (constant) return constant(at);
  const bit = flagBit(name);
  if (bit !== undefined) return readFlags(scanner, bit, at.start);
  const member = /^(?:([a-z_][\w.]*)\.)?([A-Z]\w*)\.([A-Z][A-Z\d_]*)$/.exec(name);
  if (!member) return constantNamed(name, at);
  const read = make(
    'enum',
    { ...(member[1] && { module: member[1] }), name: member[2], member: member[3] },
    at,
  );
  return asKnownEnum(read) ?? assumeEnum(read, scanner.findings);
}
