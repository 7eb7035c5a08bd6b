import { toNestedLists } from '../../value/arrays.ts';
import { str, tuple } from '../../value/build.ts';
import { parseDtype } from '../../value/dtype.ts';
import { member } from '../../value/members.ts';
import type { ArrayValue, StrValue, Value } from '../../value/model.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectMember, expectString } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, entries, type Shape } from '../engine/shapes.ts';
import { cellsOfShape, expectDtype, expectShape, readLists } from '../numpy/nested-lists.ts';
import { arrayFromBytes, asScalar, isColumnMajor, makeArray } from '../numpy/memory-layout.ts';
import { warnLoss } from '../python/classes.ts';
import { readBase64 } from '../python/constructors.ts';
import { isTruthy } from '../python/stdlib.ts';
import { byRelease, COMPANIONS } from '../releases.ts';
import { isCompact, writeCompact } from './compact.ts';
import { rule, type Tagged } from './rule.ts';

const COMPACT = /^b64(\.gz)?:/;

/** The reader looks up the dtype of a 0-d array as an attribute of numpy, which has only these. */
const SCALAR_CLASSES = { legacy: /^(u?int|float|complex)\d+$/, current: /^((u?int|float|complex)\d+|bool)$/ };
const isScalarClass = (dtype: string, options: object | undefined): boolean =>
  byRelease(options, SCALAR_CLASSES).test(dtype);
const isStructured = (dtype: string): boolean => /^[[{]/.test(dtype);

function writeArray(value: ArrayValue<'ndarray'>, writing: Writing): Shape {
  const { dtype, shape } = value;
  if (isStructured(dtype))
    warnLoss(value, writing, 'writes a structured dtype as text that it cannot read back.');
  else if (shape.length === 0 && !isScalarClass(dtype, writing.options))
    warnLoss(
      value,
      writing,
      `reads a 0-d array by calling numpy.${dtype}, which does not exist, so it cannot read this text back.`,
    );
  const compact = isCompact(value, writing);
  return entries([
    ['__ndarray__', compact ? writeCompact(value, writing) : toNestedLists(value)],
    ['dtype', dtype],
    ['shape', array(shape)],
    ['Corder', shape.length > 1 ? !isColumnMajor(value) : undefined],
    ['endian', compact ? 'little' : undefined],
  ]);
}

function readCompact(
  { json, reader, budget }: Tagged,
  text: StrValue,
  shape: number[],
  fortran: boolean,
): Value {
  const [prefix, zipped] = COMPACT.exec(text.value) ?? [];
  if (!prefix) {
    const wanted =
      'data that starts with "b64:" or "b64.gz:" (for plain base64, choose the base64 numpy encoding)';
    throw Malformed.expected(wanted, text, 'ValueError');
  }
  if (fortran) reader.libraryRaises(json, 'AssertionError', 'it has no compact form for Fortran order');
  const dtype = expectDtype(member(json, 'dtype'));
  const endian = member(json, 'endian');
  const bigEndian = endian ? expectString(endian) === 'big' : dtype.bigEndian;
  const data = readBase64(str(text.value.slice(prefix.length), text), reader);
  return arrayFromBytes(
    zipped ? budget.inflate(data, text) : data,
    { dtype: { ...dtype, bigEndian }, shape },
    budget,
    text,
  );
}

function readStructured({ json, payload, reader }: Tagged, dtype: string, shape: number[]): Value {
  reader.libraryRaises(json, 'TypeError', 'it does not understand a structured dtype');
  const rows = cellsOfShape(payload, shape);
  return makeArray(
    dtype,
    shape,
    rows.map((row) => (row.kind === 'list' ? tuple(row.items, row) : row)),
  );
}

/** Scalars and 0-d arrays share a form. The library makes a scalar of it wherever it can read it at all. */
function readWithoutDimensions(tagged: Tagged, spelling: string): Value {
  const { json, payload, reader } = tagged;
  const dtype = expectDtype(member(json, 'dtype'));
  if (dtype.family === 'number' && payload.kind === 'str' && COMPACT.test(payload.value)) {
    if (reader.predicting && spelling === 'bool' && isScalarClass(spelling, reader.options))
      return asScalar(makeArray('bool', [], Uint8Array.of(1)));
    const exception = isScalarClass(spelling, reader.options) ? 'ValueError' : 'AttributeError';
    reader.libraryRaises(json, exception, 'it does not unpack a compact 0-d array');
    return readCompact(tagged, payload, [], false);
  }
  const { shape, cells } = readLists(payload, dtype, []);
  const cell = makeArray(dtype.name, shape, cells);
  if (isScalarClass(spelling, reader.options)) return shape.length === 0 ? asScalar(cell) : cell;
  reader.libraryRaises(
    json,
    'AttributeError',
    `it calls numpy.${spelling} for a 0-d array, and numpy ${byRelease(reader.options, COMPANIONS.numpy)} has no such name`,
  );
  return cell;
}

function readArray(tagged: Tagged): Value {
  const { json, payload, reader } = tagged;
  const declared = expectShape(expectMember(json, 'shape'));
  const spelling = expectString(expectMember(json, 'dtype'));
  if (isStructured(spelling) && !parseDtype(spelling)) return readStructured(tagged, spelling, declared);
  if (declared.length === 0) return readWithoutDimensions(tagged, spelling);
  const order = member(json, 'Corder');
  const fortran = order !== undefined && !isTruthy(order);
  if (payload.kind === 'str') return readCompact(tagged, payload, declared, fortran);
  const dtype = expectDtype(member(json, 'dtype'));
  const { shape, cells } = readLists(payload, dtype, declared);
  if (shape.join() !== declared.join()) {
    const mismatch = `The shape is given as (${declared.join(', ')}), but the lists have the shape (${shape.join(', ')})`;
    if (declared.includes(0))
      reader.libraryRaises(json, 'ValueError', 'an empty shape cannot hold these cells');
    reader.warn(json, 'shape-mismatch', `${mismatch}. The lists decide.`);
  }
  return makeArray(dtype.name, shape, cells, fortran);
}

export const ARRAY_RULE = rule({
  key: '__ndarray__',
  marker: ['list', 'str', 'int', 'float', 'bool', 'dict', 'null'],
  members: ['dtype', 'shape', 'Corder', 'endian'],
  kind: 'ndarray',
  write: writeArray,
  primitive: toNestedLists,
  read: readArray,
});
