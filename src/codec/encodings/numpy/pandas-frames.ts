import { dict, int, list, make, str } from '../../value/build.ts';
import { parseDtype } from '../../value/dtype.ts';
import { dereference } from '../../value/members.ts';
import type { Span, Value, ValueOf } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { plural } from '../../value/strings.ts';
import { cellOfTicks, readableCellOfTicks, ticksOfCell } from '../../value/ticks.ts';
import { Malformed } from '../engine/reader.ts';

// pandas frames and series, taken apart and put together.

export interface Column {
  name: Value;
  dtype: string;
  cells: Value[];
}

function itemsOf(value: Value | undefined): Value[] {
  const target = value && dereference(value);
  return target && 'items' in target ? target.items : [];
}

const dtypeText = (dtype: Value | undefined): string => (dtype?.kind === 'str' ? dtype.value : 'object');

export function frameParts({ items }: ValueOf<'dataframe'>): { index: Value[]; columns: Column[] } {
  const [index, columns, dtypes] = items;
  const names = columns.kind === 'dict' ? columns.keys : [];
  return {
    index: itemsOf(index),
    columns: names.map((name, position) => ({
      name,
      dtype: dtypeText(itemsOf(dtypes)[position]),
      cells: itemsOf(itemsOf(columns)[position]),
    })),
  };
}

export function seriesParts({ items }: ValueOf<'series'>): { index: Value[]; column: Column } {
  const [name, dtype, index, data] = items;
  return { index: itemsOf(index), column: { name, dtype: dtypeText(dtype), cells: itemsOf(data) } };
}

function convertTimes({ dtype: spelling, cells }: Column, convert: typeof cellOfTicks): Value[] {
  const dtype = parseDtype(spelling);
  if (dtype?.family !== 'datetime' && dtype?.family !== 'timedelta') return cells;
  return cells.map((cell) => {
    const ticks = ticksOfCell(cell, dtype);
    return ticks === undefined
      ? cell
      : Object.assign(convert(ticks, dtype), { start: cell.start, end: cell.end });
  });
}

/** The cells as numpy's `tolist()` gives them, with times in nanoseconds as integers. */
export function numpyCells(column: Column): Value[] {
  return convertTimes(column, cellOfTicks);
}

function checkedCells(column: Column, rows: number, at: Span): Value {
  if (column.cells.length === rows) return list(convertTimes(column, readableCellOfTicks));
  const reason = `${preview(column.name, 40)} has ${plural(column.cells.length, 'value')}, but the index has ${rows}`;
  throw new Malformed(reason, 'ValueError', at);
}

export function defaultIndex(rows: number): Value[] {
  return Array.from({ length: rows }, (_, row) => int(row));
}

export function makeFrame(index: Value[], columns: Column[], at: Span): Value {
  const names = columns.map(({ name }) => name);
  const cells = columns.map((column) => checkedCells(column, index.length, at));
  const dtypes = columns.map(({ dtype }) => str(dtype));
  return make('dataframe', { items: [list(index), dict(names, cells), dict(names, dtypes)] });
}

export function makeSeries(index: Value[], column: Column, at: Span): Value {
  const cells = checkedCells(column, index.length, at);
  return make('series', { items: [column.name, str(column.dtype), list(index), cells] });
}
