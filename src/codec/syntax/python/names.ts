import { NUMERIC_DTYPES } from '../../value/arrays.ts';
import { bool, float, int, make, nullValue } from '../../value/build.ts';
import type { Span, Value, Zone } from '../../value/model.ts';
import { shorten, stringRepr } from '../../value/strings.ts';
import { UTC } from '../../value/zones.ts';
import { replacing, type Cursor } from '../scanning/scanner.ts';
import { REGEX_FLAGS } from '../../value/repr/regex.ts';
import { tableName } from './known-names.ts';

type Constant = (at: Span) => Value;

function numpyBool(cell: number): Constant {
  return (at) => make('npscalar', { dtype: 'bool', shape: [], cells: Uint8Array.of(cell) }, at);
}

function zone(value: Zone): Constant {
  return (at) => make('tzinfo', { zone: value }, at);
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

function readFlags(cursor: Cursor, first: number, start: number): Value {
  let bits = first;
  for (let match = cursor.take(MORE_FLAGS); match; match = cursor.take(MORE_FLAGS)) {
    const bit = flagBit(match[1]);
    const at = cursor.spanFrom(cursor.position - match[1].length);
    if (bit === undefined) cursor.findings.error('unknown-name', `${match[1]} is not a known flag.`, at);
    bits |= bit ?? 0;
  }
  return int(bits, cursor.spanFrom(start));
}

/** The value of a name that is not called. The cursor is just past it. */
export function valueOfName(cursor: Cursor, name: string, at: Span): Value {
  const pythonWord = JSON_WORDS.get(name);
  const constant = CONSTANTS.get(pythonWord ?? name) ?? CONSTANTS.get(tableName(name));
  if (pythonWord) {
    const message = `${name} is JSON. Python spells it ${pythonWord}, and that is how it is read.`;
    cursor.findings.frequentWarning(
      'json-word',
      message,
      at,
      replacing(`Change it to ${pythonWord}`, at, pythonWord),
    );
  }
  if (constant) return constant(at);
  const bit = flagBit(name);
  if (bit !== undefined) return readFlags(cursor, bit, at.start);
  const member = /^(?:([a-z_][\w.]*)\.)?([A-Z]\w*)\.([A-Z][A-Z\d_]*)$/.exec(name);
  if (member)
    return make('enum', { ...(member[1] && { module: member[1] }), name: member[2], member: member[3] }, at);
  if (name === 'Ellipsis' || name === 'NotImplemented' || name === 'NaT') return cursor.opaque(name, at);
  cursor.findings.error(
    'unknown-name',
    `Found the name ${shorten(name, 40)}, but expected a value. Variables are not evaluated; if it is text, put it in quotes.`,
    at,
    replacing('Put it in quotes', at, stringRepr(name)),
  );
  return cursor.opaque('name', at);
}
