import { cellAt, cellCount } from '../../value/arrays.ts';
import { bool, float, int, nullValue, str } from '../../value/build.ts';
import { dereference } from '../../value/members.ts';
import type { Span, Value, ValueOf } from '../../value/model.ts';
import { NODE_COST, type Budget } from '../numpy/budget.ts';
import { makeFrame, makeSeries, type Column } from '../numpy/pandas-frames.ts';
import { argumentsOf, partOf, sequenceOf } from './call-arguments.ts';
import type { Call } from './rule.ts';

// Where pandas' data lies in jsonpickle's other forms: the objects' own insides, and the older handler's CSV.

type Cells = Omit<Column, 'name'>;

function stepsOf(bounds: ValueOf<'range' | 'slice'>, budget: Budget): number[] {
  const [start, stop, step] = bounds.items.map((item) => (item.kind === 'int' ? Number(item.text) : NaN));
  const length = Math.max(Math.ceil((stop - start) / step), 0) || 0;
  budget.spend(length * NODE_COST, 'This range', bounds);
  return Array.from({ length }, (_, index) => start + index * step);
}

/** The cells of an array, a range, an Index or one of pandas' own arrays around a numpy one. */
export function cellsOf(store: Value | undefined, budget: Budget): Cells | undefined {
  const value = store && dereference(store);
  if (value?.kind === 'list') return { dtype: 'object', cells: value.items };
  if (value?.kind === 'range' || value?.kind === 'slice')
    return { dtype: 'int64', cells: stepsOf(value, budget).map((step) => int(step)) };
  if (value?.kind === 'ndarray') {
    const length = cellCount(value.shape);
    budget.spend(length * NODE_COST, 'This table', value);
    return { dtype: value.dtype, cells: Array.from({ length }, (_, index) => cellAt(value, index)) };
  }
  const data = partOf(value, '_data') ?? partOf(value, '_range') ?? value;
  if (data?.kind === 'ndarray' || data?.kind === 'range') return cellsOf(data, budget);
  // Strings and times lie in the array as they are, but a categorical holds codes and a zoned time is in UTC.
  const [dtype, backing] = sequenceOf(partOf(data, 'state'))?.map(dereference) ?? [];
  if (dtype?.kind !== 'record' || backing?.kind !== 'ndarray' || !/^(StringDtype|dtype)$/.test(dtype.name))
    return undefined;
  const cells = cellsOf(backing, budget);
  return cells && dtype.name === 'StringDtype' ? { ...cells, dtype: 'str' } : cells;
}

/** A DataFrame written without the handlers. Gives nothing when any part of it is not understood. */
export function frameOfBlocks({ state, json }: Call, budget: Budget): Value | undefined {
  const [blocks, axes] = argumentsOf(partOf(state, '_mgr'))?.map(sequenceOf) ?? [];
  const [names, index] = [0, 1].map((axis) => cellsOf(axes?.[axis], budget)?.cells);
  if (!blocks || !names || !index) return undefined;
  const columns = new Map<number, Cells>();
  for (const block of blocks) {
    const [values, places] = (argumentsOf(block) ?? []).slice(0, 2).map((part) => cellsOf(part, budget));
    if (!values || !places) return undefined;
    for (const [row, place] of places.cells.entries()) {
      const cells = values.cells.slice(row * index.length, (row + 1) * index.length);
      if (place.kind === 'int') columns.set(Number(place.text), { dtype: values.dtype, cells });
    }
  }
  const named = names.flatMap((name, place) =>
    columns.has(place) ? { name, ...(columns.get(place) as Cells) } : [],
  );
  return named.length === names.length ? makeFrame(index, named, json) : undefined;
}

/** A Series written without the handlers. */
export function seriesOfBlocks({ state, json }: Call, budget: Budget): Value | undefined {
  const [index, values] = (sequenceOf(partOf(partOf(state, '_mgr'), 'value')) ?? [])
    .slice(0, 2)
    .map((holder) => cellsOf(sequenceOf(holder)?.[0], budget));
  const name = partOf(state, 'name') ?? partOf(state, '_name') ?? nullValue();
  return index && values && makeSeries(index.cells, { name, ...values }, json);
}

export function csvRows(text: string): string[][] {
  const rows: string[][] = [[]];
  const field = /(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r?\n|$)/y;
  while (field.lastIndex < text.length) {
    const [, quoted, bare, ending] = field.exec(text) ?? [];
    if (ending === undefined) break;
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? bare);
    if (ending !== ',') rows.push([]);
  }
  return rows.filter((row) => row.length > 0);
}

export function csvCell(text: string, dtype: string, at: Span): Value {
  if (text === '') return dtype.startsWith('datetime') ? nullValue(at) : float(NaN, at);
  if (/^u?int/.test(dtype) && /^-?(0|[1-9]\d*)$/.test(text)) return int(text, at);
  if (dtype.startsWith('float')) return float(Number(text.replace('inf', 'Infinity')), at);
  return dtype === 'bool' ? bool(text === 'True', at) : str(text, at);
}
