import { dict, int, list, make, nullValue, str } from '../../value/build.ts';
import { fromUtf8 } from '../../value/bytes.ts';
import { parseDtype } from '../../value/dtype.ts';
import { parseIsoDateTime } from '../../value/iso.ts';
import { member } from '../../value/members.ts';
import type { Value, ValueOf } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { expectBase64, expectInteger, expectItems, expectObject, expectString } from '../engine/payloads.ts';
import { Malformed } from '../engine/reader.ts';
import { array, entries, type Shape } from '../engine/shapes.ts';
import {
  frameParts,
  makeFrame,
  makeSeries,
  numpyCells,
  seriesParts,
  type Column,
} from '../numpy/pandas-frames.ts';
import { memberNames } from '../python/classes.ts';
import { isTruthy } from '../python/stdlib.ts';
import { byRelease, isCurrent } from '../releases.ts';
import { partOf } from './call-arguments.ts';
import { cellsOf, csvCell, csvRows, frameOfBlocks, seriesOfBlocks } from './pandas-stores.ts';
import { rule, type Call, type Pickling, type Unpickling } from './rule.ts';
import { JSON_KEY, objectTag, type Members } from './tags.ts';

// The forms of the optional handlers, jsonpickle.ext.pandas.

/** Marks a column whose cells are documents of their own. */
const NESTED = 'py/jp';

/** The handler makes up its codes at start-up. Which width of a number gets the bare letters varies from run to run. */
const DTYPE_CODES: [dtype: string, code: string][] = [
  ['bool', 'np/b'],
  ['object', 'np/o'],
  ['str', 'np/s'],
  ['float16', 'np/f'],
  ['boolean', 'pd/b'],
  ['string', 'pd/s'],
  ['category', 'pd/c'],
];

const DTYPE_PREFIXES: [dtype: string, code: string][] = [
  ['int', 'pd/i'],
  ['uint', 'pd/u'],
  ['float', 'pd/f'],
  ['complex', 'np/c'],
  ['datetime', 'np/d'],
  ['timedelta', 'np/t'],
];

/** pandas 3 gives its classes the names that they are imported by, and has no Int64Index. */
const CLASS_NAMES = {
  legacy: {
    frame: 'pandas.core.frame.DataFrame',
    series: 'pandas.core.series.Series',
    range: 'pandas.core.indexes.range.RangeIndex',
    integers: 'pandas.core.indexes.numeric.Int64Index',
    labels: 'pandas.core.indexes.base.Index',
  },
  current: {
    frame: 'pandas.DataFrame',
    series: 'pandas.Series',
    range: 'pandas.RangeIndex',
    integers: 'pandas.Index',
    labels: 'pandas.Index',
  },
};

const classNames = ({ writing }: Pickling): typeof CLASS_NAMES.legacy =>
  byRelease(writing.options, CLASS_NAMES);

function codeOfColumn({ dtype, cells }: Column): string {
  if (cells.some(({ kind }) => ['list', 'dict', 'set', 'tuple', 'ndarray'].includes(kind))) return NESTED;
  const exact = DTYPE_CODES.find(([name]) => name === dtype);
  const prefix = DTYPE_PREFIXES.find(([name]) => dtype.startsWith(name) && parseDtype(dtype));
  return exact?.[1] ?? (prefix ? dtype.replace(...prefix) : 'object');
}

function dtypeOfCode(code: string): string {
  const exact = DTYPE_CODES.find(([, each]) => each === code);
  const [name, prefix] = DTYPE_PREFIXES.find(([, each]) => code.startsWith(each)) ?? [];
  if (exact || !prefix) return exact?.[0] ?? 'object';
  return parseDtype(name + code.slice(prefix.length).replace(/^n$/, ''))?.name ?? 'object';
}

function warnOfHandlers(value: Value, { writing }: Pickling): void {
  const message =
    "This form needs jsonpickle.ext.pandas.register_handlers() on both sides, which also changes how arrays are written, and its dtype codes vary from run to run. Without it jsonpickle writes pandas' private insides, and reading those can crash Python.";
  writing.warn(value, 'needs-hook', message);
  writing.assume(value, 'pandas holds these cells in plain arrays of their own');
}

function frameMembers(value: ValueOf<'dataframe'>, pickling: Pickling): Members {
  warnOfHandlers(value, pickling);
  const { index, columns } = frameParts(value);
  const codes = columns.map(codeOfColumn);
  const runs: [string, number][] = [];
  for (const code of codes) {
    if (runs.at(-1)?.[0] === code) runs[runs.length - 1][1]++;
    else runs.push([code, 1]);
  }
  const data = dict(
    columns.map(({ name }) => (name.kind === 'str' ? name : str(JSON_KEY + pickling.embed(name)))),
    columns.map(({ cells }, at) =>
      list(codes[at] === NESTED ? cells.map((cell) => str(pickling.embed(cell))) : cells),
    ),
  );
  const meta = entries([
    ['dtypes_rle', array(runs.map((run) => array(run)))],
    ['index', pickling.embed(list(index))],
    ['index_names', null],
    ['columns', pickling.embed(list(columns.map(({ name }) => name)))],
    ['column_names', null],
    ['is_multiindex', false],
    ['is_multicolumns', false],
  ]);
  return [
    ['values', pickling.embed(data)],
    ['txt', true],
    ['meta', meta],
  ];
}

/** Writes one of the objects inside a Series. */
type Part = (name: string, members: Members) => Shape;

/** pandas 3 hands out its cells as a view that cannot be written to. */
function seriesValues(column: Column, isView: boolean, part: Part): Shape {
  const dtype = parseDtype(column.dtype)?.name ?? 'object';
  const cells = (): Members => [
    ['dtype', dtype],
    ['values', list(numpyCells(column))],
  ];
  if (!isView || dtype === 'object') return part('numpy.ndarray', cells());
  const [type, values] = cells();
  const base = part('numpy.ndarray', cells());
  return part('numpy.ndarray', [
    ['base', base],
    ['shape', list([int(column.cells.length)])],
    type,
    ['writeable', false],
    values,
  ]);
}

function seriesMembers(value: ValueOf<'series'>, pickling: Pickling, part: Part): Members {
  warnOfHandlers(value, pickling);
  const { index, column } = seriesParts(value);
  const isWhole = index.length > 0 && index.every(({ kind }) => kind === 'int');
  const isRange = isWhole && index.every((label, row) => label.kind === 'int' && label.text === String(row));
  const indexClass = classNames(pickling)[isRange ? 'range' : isWhole ? 'integers' : 'labels'];
  const isNew = isCurrent(pickling.writing.options);
  const isText = isNew && index.length > 0 && index.every(({ kind }) => kind === 'str');
  const meta = entries([
    ['dtype', isWhole ? 'int64' : isText ? 'str' : 'object'],
    ['name', null],
  ]);
  return [
    ['name', column.name],
    [
      'index',
      part(indexClass, [
        ['values', pickling.embed(list(index))],
        ['txt', true],
        ['meta', meta],
      ]),
    ],
    ['values', seriesValues(column, isNew, part)],
  ];
}

/** Long text is stored as base64, usually of zlib. */
function storedText({ attributes }: Call, { budget }: Unpickling): { text: string; at: Value } {
  const [at = attributes, isText, isCompressed] = ['values', 'txt', 'comp'].map((key) =>
    member(attributes, key),
  );
  if (!isText || isTruthy(isText)) return { text: expectString(at), at };
  const data = expectBase64(at);
  const text = fromUtf8(isCompressed && isTruthy(isCompressed) ? budget.inflate(data, at) : data);
  if (text === undefined) throw Malformed.expected('base64 of UTF-8 text', at, 'UnicodeDecodeError');
  return { text, at };
}

function embeddedList(holder: Value | undefined, unpickling: Unpickling): Value[] {
  const text = expectString(holder, 'KeyError');
  return expectItems(holder && unpickling.embedded(text, holder));
}

function jsonColumns(call: Call, meta: Value, unpickling: Unpickling): Column[] {
  const { text, at } = storedText(call, unpickling);
  const data = expectObject(unpickling.embedded(text, at));
  const stored = new Map(data.keys.map((key, place) => [preview(key, 1000), data.items[place]]));
  const names = embeddedList(partOf(meta, 'columns'), unpickling);
  const codes: string[] = [];
  for (const run of expectItems(partOf(meta, 'dtypes_rle'))) {
    const [code, count] = expectItems(run);
    for (let left = expectInteger(count); left > 0 && codes.length < names.length; left--)
      codes.push(expectString(code));
  }
  return names.map((name, place) => {
    const cells = expectItems(stored.get(preview(name, 1000)), 'KeyError');
    unpickling.budget.spend(cells.length, 'This table', at);
    const code = codes[place] ?? '';
    const dtype = dtypeOfCode(code);
    return {
      name,
      // The handler takes pandas 3's str for numpy's, which a frame holds as objects.
      dtype: dtype === 'str' && unpickling.reader.predicting ? 'object' : dtype,
      cells: code === NESTED ? cells.map((cell) => unpickling.embedded(expectString(cell), at)) : cells,
    };
  });
}

/** Before version 3.4 the handler stored CSV. */
function csvColumns(call: Call, meta: Value, unpickling: Unpickling): Column[] {
  const { text, at } = storedText(call, unpickling);
  const [header = [], ...rows] = csvRows(text);
  const types = expectObject(partOf(meta, 'dtypes'));
  const dtypes = new Map(memberNames(types)?.map((name, place) => [name, expectString(types.items[place])]));
  unpickling.budget.spend(header.length * rows.length * 8, 'This table', at);
  return header.map((name, place) => {
    const dtype = dtypes.get(name) ?? 'object';
    return { name: str(name), dtype, cells: rows.map((row) => csvCell(row[place] ?? '', dtype, at)) };
  });
}

function readFrame(call: Call, unpickling: Unpickling): Value | undefined {
  const meta = member(call.attributes, 'meta');
  if (!meta) return frameOfBlocks(call, unpickling.budget);
  const columns = (partOf(meta, 'dtypes_rle') ? jsonColumns : csvColumns)(call, meta, unpickling);
  return makeFrame(embeddedList(partOf(meta, 'index'), unpickling), columns, call.json);
}

function readSeries(call: Call, { budget, reader }: Unpickling): Value | undefined {
  if (call.state) return seriesOfBlocks(call, budget);
  const [index, values] = ['index', 'values'].map((key) => cellsOf(member(call.attributes, key), budget));
  if (reader.predicting && isCurrent(reader.options) && /^(datetime|timedelta)/.test(values?.dtype ?? ''))
    reader.libraryRaises(call.json, 'ValueError', 'numpy gives no buffer for a view of times');
  const name = member(call.attributes, 'name') ?? nullValue();
  return index && values && makeSeries(index.cells, { name, ...values }, call.json);
}

/** The labels of an index, which is all that a table keeps of it. */
function readIndex(call: Call, unpickling: Unpickling): Value | undefined {
  if (!member(call.attributes, 'meta')) return undefined;
  const { text, at } = storedText(call, unpickling);
  return list(expectItems(unpickling.embedded(text, at)));
}

function readTimestamp({ attributes }: Call): Value | undefined {
  const text = partOf(member(attributes, 'meta'), 'isoformat');
  // A datetime cannot hold nanoseconds.
  const time = text?.kind === 'str' && !/\.\d{7}/.test(text.value) ? parseIsoDateTime(text.value) : undefined;
  return time && make('datetime', time);
}

export const PANDAS_RULES = [
  rule({
    names: /^pandas\.DataFrame$/,
    kind: 'dataframe',
    write: (value, tagging) => objectTag(classNames(tagging).frame, frameMembers(value, tagging)),
    flat: (value, pickling) => entries(frameMembers(value, pickling)),
    read: readFrame,
  }),
  rule({
    names: /^pandas\.Series$/,
    kind: 'series',
    write: (value, tagging) =>
      objectTag(
        classNames(tagging).series,
        seriesMembers(value, tagging, (name, members) => tagging.inner(() => objectTag(name, members))),
      ),
    flat: (value, pickling) => entries(seriesMembers(value, pickling, (_, members) => entries(members))),
    read: readSeries,
  }),
  rule({ names: /^pandas\.\w*Index$/, read: readIndex }),
  rule({ names: /^pandas\.([\w.]+\.)?Timestamp$/, read: readTimestamp }),
];
