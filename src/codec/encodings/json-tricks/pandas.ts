import { pythonStr } from '../../syntax/python/print.ts';
import { float, str } from '../../value/build.ts';
import { parseDtype } from '../../value/dtype.ts';
import { member } from '../../value/members.ts';
import type { Value, ValueOf } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import type { Writing } from '../engine/encoding.ts';
import { expectItems, expectMember, expectObject, expectString } from '../engine/payloads.ts';
import { Malformed, type Reader } from '../engine/reader.ts';
import { array, entries, template, type Shape } from '../engine/shapes.ts';
import { skipsKeys } from '../engine/skipped-keys.ts';
import {
  defaultIndex,
  frameParts,
  makeFrame,
  makeSeries,
  numpyCells,
  seriesParts,
  type Column,
} from '../numpy/pandas-frames.ts';
import { memberNames, warnLoss } from '../python/classes.ts';
import { isCurrent } from '../releases.ts';
import { rule, type Tagged } from './rule.ts';

const FRAME = '__pandas_dataframe__';
const SERIES = '__pandas_series__';

const frameHeader = template('column_order', 'types');
const seriesHeader = template('name', 'type');

const columnKey = (name: Value): string => (name.kind === 'str' ? name.value : pythonStr(name));

/** pandas 3 names a column of strings `str`, which numpy knows too. Release 3.20 asks pandas about a Series' dtype. */
function isReadable(dtype: string, kind: Value['kind'], options: object | undefined): boolean {
  return parseDtype(dtype) !== undefined || (isCurrent(options) && (kind === 'series' || dtype === 'str'));
}

function checkDtypes(value: Value, columns: Column[], writing: Writing): void {
  const unknown = columns.find(({ dtype }) => !isReadable(dtype, value.kind, writing.options));
  if (unknown)
    warnLoss(
      value,
      writing,
      `hands the dtype ${unknown.dtype} to numpy when reading, so it cannot read this text back.`,
    );
}

function writeFrame(value: ValueOf<'dataframe'>, writing: Writing, tagged: boolean): Shape {
  const { index, columns } = frameParts(value);
  // Among strings a number stays Python's own, but a row of whole numbers becomes numpy's, which is no JSON key.
  const hasNumpyKeys = columns.length > 0 && columns.every(({ name }) => name.kind === 'int');
  if (hasNumpyKeys && !skipsKeys(writing))
    return writing.refuse(
      value,
      'TypeError',
      'its column names are numpy integers, which cannot be JSON keys',
    );
  const members = new Map<string, Shape>();
  if (tagged) {
    checkDtypes(value, columns, writing);
    members.set(
      FRAME,
      frameHeader(array(columns.map(({ name }) => name)), array(columns.map(({ dtype }) => dtype))),
    );
  }
  members.set('index', array(index));
  for (const column of hasNumpyKeys ? [] : columns)
    members.set(columnKey(column.name), array(numpyCells(column)));
  if (columns.some(({ name }) => columnKey(name) === 'index'))
    warnLoss(
      value,
      writing,
      'writes the column named "index" in place of the index, which is lost. Rename the column.',
    );
  return entries([...members]);
}

function readDtype(type: Value | undefined, kind: Value['kind'], reader: Reader): string {
  const dtype = expectString(type);
  // A user's text may be from either release.
  if (type && !isReadable(dtype, kind, reader.predicting ? reader.options : { releases: 'current' }))
    reader.libraryRaises(type, 'TypeError', `numpy has no dtype ${preview(type, 40)}`);
  return dtype;
}

/** pandas 3 makes a column of strings `str`, whatever array it is given. */
function asInferred(column: Column, options: object | undefined): Column {
  const { dtype, cells } = column;
  const isText = dtype === 'object' && cells.length > 0 && cells.every(({ kind }) => kind === 'str');
  return isText && isCurrent(options) ? { ...column, dtype: 'str' } : column;
}

function readFrame({ json, payload, reader }: Tagged): Value {
  const header = expectObject(payload);
  const names = expectItems(expectMember(header, 'column_order'));
  const types = expectItems(expectMember(header, 'types'));
  const stored = new Map(memberNames(json)?.map((key, position) => [key, json.items[position]]));
  const columns = names.map((name, position): Column => {
    const cells = stored.get(columnKey(name));
    if (!cells) throw new Malformed(`the column ${preview(name, 40)} is missing`, 'KeyError', name);
    if (name.kind !== 'str')
      reader.libraryRaises(name, 'KeyError', 'a column name that is no string became one as a key');
    const column = {
      name,
      dtype: readDtype(types[position], 'dataframe', reader),
      cells: expectItems(cells),
    };
    if (columnKey(name) !== 'index') return reader.predicting ? asInferred(column, reader.options) : column;
    reader.warn(
      cells,
      'index-overwritten',
      'The column named "index" was written in place of the index, which is lost.',
    );
    return reader.predicting ? { name, dtype: 'object', cells: column.cells.map(() => float(NaN)) } : column;
  });
  const index = stored.get('index');
  return makeFrame(index ? expectItems(index) : defaultIndex(columns[0]?.cells.length ?? 0), columns, json);
}

function writeSeries(value: ValueOf<'series'>, writing: Writing, tagged: boolean): Shape {
  const { index, column } = seriesParts(value);
  const name = pythonStr(column.name);
  if (tagged) checkDtypes(value, [column], writing);
  if (tagged && column.name.kind !== 'str')
    warnLoss(
      value,
      writing,
      `writes a name as text, so this Series comes back named ${preview(str(name), 40)}.`,
    );
  return entries([
    [SERIES, tagged ? seriesHeader(name, column.dtype) : undefined],
    ['index', array(index)],
    ['data', array(numpyCells(column))],
  ]);
}

function readSeries({ json, payload, reader }: Tagged): Value {
  const header = expectObject(payload);
  const cells = expectItems(expectMember(json, 'data'));
  const column = {
    name: expectMember(header, 'name'),
    dtype: readDtype(expectMember(header, 'type'), 'series', reader),
    cells,
  };
  const index = member(json, 'index');
  return makeSeries(index ? expectItems(index) : defaultIndex(cells.length), column, json);
}

export const PANDAS_RULES = [
  rule({
    key: FRAME,
    marker: ['dict'],
    kind: 'dataframe',
    write: (value, writing) => writeFrame(value, writing, true),
    primitive: (value, writing) => writeFrame(value, writing, false),
    read: readFrame,
  }),
  rule({
    key: SERIES,
    marker: ['dict'],
    members: ['index', 'data'],
    kind: 'series',
    write: (value, writing) => writeSeries(value, writing, true),
    primitive: (value, writing) => writeSeries(value, writing, false),
    read: readSeries,
  }),
];
