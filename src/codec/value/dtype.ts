import { NUMERIC_DTYPES } from './arrays.ts';

/** A numpy data type whose cells have a known layout. */
export interface Dtype {
  /** As an array in the value model spells it: `float64`, `<U2`, `datetime64[D]`. */
  name: string;
  family: 'number' | 'text' | 'bytes' | 'datetime' | 'timedelta' | 'object';
  /** As a pickle spells it: `f8`, `U2`, `M8`. */
  code: string;
  /** Bytes per cell. */
  size: number;
  bigEndian: boolean;
  /** What a time counts, such as `D` or `ns`. */
  unit?: string;
}

const NUMBERS = new Map<string, { name: string; code: string }>(
  [...NUMERIC_DTYPES].flatMap(([name, { code }]) => [
    [name, { name, code }],
    [code, { name, code }],
  ]),
);

const ALIASES = new Map(
  Object.entries({
    '?': 'bool',
    bool_: 'bool',
    int: 'int64',
    longlong: 'int64',
    ulonglong: 'uint64',
    float: 'float64',
    double: 'float64',
    complex: 'complex128',
  }),
);

const TIME = /^(?:(M8|datetime64)|m8|timedelta64)(?:\[(Y|M|W|D|h|m|[munpfa]?s)\])?$/;

/** Gives nothing for a structured, extended-precision or unknown type. */
export function parseDtype(spelling: string): Dtype | undefined {
  const bigEndian = spelling.startsWith('>');
  const bare = spelling.replace(/^[<>|=]/, '');
  const number = NUMBERS.get(ALIASES.get(bare) ?? bare);
  if (number) return { ...number, family: 'number', size: Number(number.code.slice(1)), bigEndian };
  if (/^(object_?|O[48]?)$/.test(bare))
    return { name: 'object', family: 'object', code: 'O8', size: 8, bigEndian };
  const length = Number(bare.slice(1));
  if (/^U\d{1,9}$/.test(bare))
    return { name: `<U${length}`, family: 'text', code: bare, size: length * 4, bigEndian };
  if (/^S\d{1,9}$/.test(bare))
    return { name: `|S${length}`, family: 'bytes', code: bare, size: length, bigEndian };
  const time = TIME.exec(bare);
  if (!time) return undefined;
  const [, isInstant, unit] = time;
  const family = isInstant ? 'datetime' : 'timedelta';
  const name = `${family}64${unit ? `[${unit}]` : ''}`;
  return { name, family, code: isInstant ? 'M8' : 'm8', size: 8, bigEndian, unit };
}

/** The bytes that byte order applies to at a time: a complex cell has two such parts, and text has many. */
export function wordSize({ family, code, size }: Dtype): number {
  if (family === 'text') return 4;
  if (family === 'bytes' || family === 'object') return 1;
  return code.startsWith('c') ? size / 2 : size;
}
