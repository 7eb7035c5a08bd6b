import { make } from '../../value/build.ts';
import type { Span, SymbolValue, Value } from '../../value/model.ts';
import { insertion } from '../scanning/repairs.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { namedZone } from './constructors/zones.ts';
import { constantNamed, PYTZ_UTC, valueOfName } from './names.ts';
import { unknownObject } from './unknown-objects.ts';

type Reading = (match: RegExpExecArray, at: Span, scanner: Scanner) => Value;

function symbol(role: SymbolValue['role'], path: string, at: Span, home = 'builtins'): Value {
  const dot = path.includes('<locals>') ? path.indexOf('.') : path.lastIndexOf('.');
  return make('symbol', { module: dot < 0 ? home : path.slice(0, dot), name: path.slice(dot + 1), role }, at);
}

const UNUSUAL_SAVINGS = new Map([
  ['Australia/Lord_Howe', 1800],
  ['Europe/Dublin', -3600],
  ['Antarctica/Troll', 7200],
]);

const pinnedPytzZone: Reading = ([, key, label, dayBefore, hours, minutes, seconds, season], at) => {
  const offset = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) - (dayBefore ? 86_400 : 0);
  // The repr says only whether daylight saving is on; nearly everywhere it is one hour.
  const dstSeconds = season === 'DST' ? (UNUSUAL_SAVINGS.get(key) ?? 3600) : 0;
  return make(
    'tzinfo',
    { zone: { kind: 'named', library: 'pytz', key, seconds: offset, dstSeconds, label } },
    at,
  );
};

const FORMS: [RegExp, Reading][] = [
  [/<NA>/y, (_, at) => constantNamed('NA', at) as Value],
  [/<(HTTPMethod\.[A-Z]+)>/y, ([, name], at, scanner) => valueOfName(scanner, name, at) as Value],
  [/<UTC>/y, (_, at) => make('tzinfo', { zone: PYTZ_UTC }, at)],
  [
    /<DstTzInfo '([^'\n]+)' (\S+?)(?:\+|(-1 day, )|(?=0:00:00))([01]?\d|2[0-3]):([0-5]\d):([0-5]\d) (DST|STD)>/y,
    pinnedPytzZone,
  ],
  [/<StaticTzInfo '([^'\n]+)'>/y, ([, key], at, scanner) => namedZone('pytz', key, at, scanner)],
  [
    // PyMongo attaches this class only as its own `utc`.
    /<bson\.tz_util\.FixedOffset object at 0x[\da-fA-F]+>/y,
    (_, at) => make('tzinfo', { zone: { kind: 'offset', library: 'bson', seconds: 0, label: 'UTC' } }, at),
  ],
  [/<(?:class|type) '([^'\n]+)'>/y, ([, path], at) => symbol('type', path, at)],
  [/<enum '([^'\n]+)'>/y, ([, path], at) => symbol('type', path, at, '__main__')],
  [/<built-in function (\w+)>/y, ([, name], at) => symbol('function', name, at)],
  [
    /<function (\w+) at 0x[\da-fA-F]+>/y,
    ([printed, name], at) => make('symbol', { name, role: 'function', printed }, at),
  ],
  [
    /<module '([^'\n]+)'[^<>\n]*>/y,
    ([printed, name], at) => make('symbol', { name, role: 'module', printed }, at),
  ],
];

/** Moves past the `>` that matches the `<` at the scanner, or to the end of the line if there is none. */
function skipAngles(scanner: Scanner): boolean {
  const landmark = /[<>\r\n]|(?<!\w)(?:'[^'\r\n]*'|"[^"\r\n]*")|->/g;
  landmark.lastIndex = scanner.at;
  let depth = 0;
  for (let match = landmark.exec(scanner.text); match; match = landmark.exec(scanner.text)) {
    scanner.at = match.index;
    if (match[0] === '\n' || match[0] === '\r') return false;
    if (match[0] === '<') depth++;
    if (match[0] === '>' && --depth === 0) {
      scanner.at++;
      return true;
    }
  }
  scanner.at = scanner.text.length;
  return false;
}

/** Reads a repr in angle brackets that holds no value of its own to parse. */
export function readAngleRepr(scanner: Scanner): Value {
  const start = scanner.at;
  for (const [pattern, read] of FORMS) {
    const match = scanner.take(pattern);
    if (match) return read(match, scanner.spanFrom(start), scanner);
  }
  const isClosed = skipAngles(scanner);
  const at = scanner.spanFrom(start);
  if (!isClosed) {
    const message = 'The line ends inside these angle brackets. Expected >.';
    scanner.repair('missing-bracket', message, at, [insertion(at.end, '>')]);
  }
  return unknownObject(scanner, at);
}
