import { compressionOf } from '../../unwrap/bytes/compression.ts';
import { cellAt, cellCount } from '../../value/arrays.ts';
import { dictOf, float, list, make } from '../../value/build.ts';
import { fromLatin1, fromUtf8, toLatin1 } from '../../value/bytes.ts';
import { parseDtype, wordSize, type Dtype } from '../../value/dtype.ts';
import { dereference, member } from '../../value/members.ts';
import type { ArrayValue, Value } from '../../value/model.ts';
import { plural } from '../../value/strings.ts';
import { expectBase64, expectInteger, expectItems } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, entries, type Shape } from '../engine/shapes.ts';
import { arrayFromBytes, asScalar, bytesOfArray, isColumnMajor, makeArray } from '../numpy/memory-layout.ts';
import { castCells, expectShape, readLists } from '../numpy/nested-lists.ts';
import { isTruthy } from '../python/stdlib.ts';
import { byRelease } from '../releases.ts';
import { argumentsOf, expectBytes, expectSequence, partOf, sequenceOf } from './call-arguments.ts';
import { flatNull, withLeakedTag } from './losses.ts';
import { rule, type Call, type Tagging, type Unpickling } from './rule.ts';
import { called, constructed, tupleTag, typeTag } from './tags.ts';

const OBJECT: Dtype = { name: 'object', family: 'object', code: 'O8', size: 8, bigEndian: false };

const bytes = (data: Uint8Array): Value => make('bytes', { data });

const multiarray = ({ writing }: Tagging): string =>
  byRelease(writing.options, { legacy: 'numpy.core.multiarray', current: 'numpy._core.multiarray' });

function dtypeState(dtype: Dtype, { writing }: Tagging): Shape[] {
  const { family, size, unit = 'generic' } = dtype;
  const start = [wordSize(dtype) === 1 ? '|' : '<', null, null, null];
  if (family === 'text') return [3, ...start, size, 4, 8];
  if (family === 'bytes') return [3, ...start, size, 1, 0];
  if (family === 'number' || family === 'object') return [3, ...start, -1, -1, family === 'object' ? 63 : 0];
  const metadata = byRelease(writing.options, { legacy: dictOf([]), current: null });
  return [4, ...start, -1, -1, 0, tupleTag([metadata, tupleTag([bytes(fromLatin1(unit)), 1, 1, 1])])];
}

/** numpy keeps one object for each dtype that has no length or unit. */
function writeDtype(dtype: Dtype, tagging: Tagging): Shape {
  const isBuiltin = dtype.family === 'number' || dtype.family === 'object';
  return tagging.inner(
    () => constructed('numpy.dtype', [dtype.code, false, true], tupleTag(dtypeState(dtype, tagging))),
    isBuiltin ? `dtype ${dtype.code}` : undefined,
  );
}

function writeArray(value: ArrayValue<'ndarray'>, tagging: Tagging): Shape {
  const dtype = parseDtype(value.dtype);
  if (!dtype) return tagging.writing.unknown(value, `the memory layout of ${value.dtype}`);
  const fortran = isColumnMajor(value);
  const data =
    dtype.family === 'object'
      ? list(Array.from({ length: cellCount(value.shape, value) }, (_, index) => cellAt(value, index)))
      : bytes(bytesOfArray(value, dtype, tagging.budget, fortran));
  return called(
    `${multiarray(tagging)}._reconstruct`,
    [typeTag('numpy.ndarray'), tupleTag([0]), bytes(fromLatin1('b'))],
    tupleTag([1, tupleTag(value.shape), writeDtype(dtype, tagging), fortran, data]),
  );
}

function writeScalar(value: ArrayValue<'npscalar'>, tagging: Tagging): Shape {
  const dtype = parseDtype(value.dtype) ?? OBJECT;
  const data =
    dtype.family === 'object' ? cellAt(value, 0) : bytes(bytesOfArray(value, dtype, tagging.budget));
  return called(`${multiarray(tagging)}.scalar`, [writeDtype(dtype, tagging), data]);
}

/** A pickled dtype is read as a record, which keeps one that is of no use here. */
function readDtype(pickled: Value | undefined): Dtype | undefined {
  const code = argumentsOf(pickled)?.[0];
  if (code?.kind !== 'str') throw Malformed.expected('a numpy dtype', pickled);
  const state = sequenceOf(partOf(pickled, 'state')) ?? [];
  const order = state[1]?.kind === 'str' ? state[1].value : '';
  const [unit, multiple] = sequenceOf(sequenceOf(state[8])?.[1]) ?? [];
  if (multiple && expectInteger(multiple) !== 1) return undefined;
  const unitName =
    unit?.kind === 'bytes' ? toLatin1(unit.data) : unit?.kind === 'str' ? unit.value : 'generic';
  return parseDtype(order + code.value + (unitName === 'generic' ? '' : `[${unitName}]`));
}

function readArray({ args: [type], state }: Call, { budget }: Unpickling): Value | undefined {
  if (type?.kind === 'symbol' && type.name !== 'ndarray') return undefined;
  const [, sizes, pickled, order, data] = expectSequence(state);
  const dtype = readDtype(pickled);
  if (!dtype) return undefined;
  const shape = expectShape(sizes);
  const fortran = order !== undefined && isTruthy(order);
  if (dtype.family !== 'object')
    return arrayFromBytes(expectBytes(data), { dtype, shape, fortran }, budget, data);
  const cells = expectItems(data);
  if (cells.length !== cellCount(shape)) throw Malformed.expected(plural(cellCount(shape), 'cell'), data);
  return makeArray(dtype.name, shape, cells, fortran);
}

function readScalar({ args: [pickled, data] }: Call, { budget }: Unpickling): Value | undefined {
  const dtype = readDtype(pickled);
  if (!dtype || dtype.family === 'object') return undefined;
  return asScalar(arrayFromBytes(expectBytes(data), { dtype, shape: [] }, budget, data));
}

// The forms of the optional handlers, jsonpickle.ext.numpy.

function handlerDtype({ attributes }: Call): Dtype | undefined {
  const [spelling, order] = [member(attributes, 'dtype'), member(attributes, 'byteorder')];
  const dtype = spelling?.kind === 'str' ? parseDtype(spelling.value) : undefined;
  return dtype && order?.kind === 'str' ? { ...dtype, bigEndian: order.value === '>' } : dtype;
}

/** A large view is stored only as a place in its base. */
function readView(
  { attributes, json }: Call,
  base: Value | undefined,
  dtype: Dtype,
  { budget }: Unpickling,
): Value | undefined {
  const source = base && dereference(base);
  const sourceType = source?.kind === 'ndarray' ? parseDtype(source.dtype) : undefined;
  if (source?.kind !== 'ndarray' || !sourceType)
    throw Malformed.expected('values, or a base array', base, 'KeyError');
  if (dtype.family === 'object' || sourceType.family === 'object') return undefined;
  const [offset, steps] = [member(attributes, 'offset'), member(attributes, 'strides')];
  const sizes = member(attributes, 'shape');
  const shape = sizes ? expectShape(sizes) : [];
  const strides = steps && expectSequence(steps).map((step) => expectInteger(step));
  if (strides && strides.length !== shape.length)
    throw Malformed.expected('one stride per dimension', steps, 'ValueError');
  const layout = {
    dtype: { ...dtype, bigEndian: false },
    shape,
    view: { offset: offset ? expectInteger(offset) : 0, strides },
  };
  return arrayFromBytes(
    bytesOfArray(source, sourceType, budget, isColumnMajor(source)),
    layout,
    budget,
    json,
  );
}

function readHandledArray(call: Call, unpickling: Unpickling): Value | undefined {
  const [values, sizes, order, base] = ['values', 'shape', 'order', 'base'].map((key) =>
    member(call.attributes, key),
  );
  const dtype = handlerDtype(call);
  if (!dtype) return undefined;
  if (!values) return readView(call, base, dtype, unpickling);
  const fortran = order?.kind === 'str' && order.value === 'F';
  const declared = sizes && expectShape(sizes);
  let nested: Value = values;
  if (values.kind === 'str' && declared && declared.length > 0) {
    const packed = expectBase64(values);
    const isRaw =
      !compressionOf(packed) ||
      (dtype.family !== 'object' && packed.length === cellCount(declared) * dtype.size && packed[0] !== 0x78);
    const data = isRaw ? packed : unpickling.budget.inflate(packed, values);
    if (dtype.family !== 'object')
      return arrayFromBytes(data, { dtype, shape: declared, fortran }, unpickling.budget, values);
    nested = unpickling.embedded(fromUtf8(data) ?? '', values);
  }
  const { shape, cells } = readLists(nested, dtype, declared);
  return makeArray(dtype.name, shape, cells, fortran);
}

function readHandledScalar(call: Call): Value | undefined {
  const [dtype, value] = [handlerDtype(call), member(call.attributes, 'value')];
  return dtype && value && asScalar(makeArray(dtype.name, [], castCells([value], dtype)));
}

export const NUMPY_RULES = [
  rule({
    names: /^numpy\.core\.multiarray\._reconstruct$/,
    kind: 'ndarray',
    write: writeArray,
    read: readArray,
  }),
  rule({
    names: /^numpy\.core\.multiarray\.scalar$/,
    kind: 'npscalar',
    write: writeScalar,
    // These are subclasses of Python's own types, so they have arguments to write.
    flat: (value, pickling) => {
      const cell = cellAt(value, 0);
      if (!/^(float64|complex128|<U\d+|\|S\d+)$/.test(value.dtype)) return flatNull(value, pickling);
      const args = cell.kind === 'complex' ? [float(cell.real), float(cell.imag)] : [cell];
      return withLeakedTag(value, pickling, entries([['py/newargs', array(args)]]));
    },
    read: readScalar,
  }),
  rule({ names: /^numpy\.ndarray$/, read: readHandledArray }),
  rule({ names: /^numpy\.[a-z]+(_|\d*)$/, read: readHandledScalar }),
];
