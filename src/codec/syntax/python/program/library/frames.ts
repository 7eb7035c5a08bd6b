import { dict, float, int, list, make, nullValue, str, tuple } from '../../../../value/build.ts';
import type { DictValue, Value, ValueOf } from '../../../../value/model.ts';
import { asText, bind, isGiven } from '../../../constructors/call.ts';
import { entriesOf, newDict, placeOf, put } from '../objects/keys.ts';
import { iterate, lengthOf, placeIn } from '../objects/protocols.ts';
import { raise, rowOf, unsupported, type Invocation, type Runtime } from '../objects/runtime.ts';
import { ARRAY_REDUCTIONS } from './array-arithmetic.ts';
import { arrayOf, cellsOf, familyOf, type NdArray } from './arrays.ts';
import { numberOf, realOf } from './numbers.ts';
import { each, given, type Module, type Types } from './row.ts';

// pandas 3's frames and series of numbers, bools and text.

type Frame = ValueOf<'dataframe'>;
type Series = ValueOf<'series'>;

interface Column {
  dtype: string;
  cells: Value[];
}

const itemsOf = (value: Value): Value[] => ('items' in value ? value.items : []);

/** A column's dtype, and its cells as that holds them. */
function columnOf(run: Runtime, source: Value): Column {
  if (source.kind === 'ndarray' && familyOf(source.dtype))
    return source.shape.length === 1 ? { dtype: source.dtype, cells: cellsOf(run, source) } : unsupported();
  const cells = ['list', 'tuple', 'range'].includes(source.kind) ? iterate(run, source) : unsupported();
  run.growItems(cells.length);
  const kinds = new Set<string>(cells.map(({ kind }) => kind));
  const only = (...allowed: string[]): boolean =>
    kinds.size > 0 && [...kinds].every((kind) => allowed.includes(kind));
  if (only('bool') || only('str')) return { dtype: cells[0].kind, cells };
  if (only('decimal') || only('date')) return { dtype: 'object', cells };
  if (!only('int', 'float', 'null') || only('null')) unsupported();
  if (only('int'))
    return cells.every((cell) => Math.abs(realOf(cell)) < 2 ** 63)
      ? { dtype: 'int64', cells }
      : unsupported();
  return {
    dtype: 'float64',
    cells: cells.map((cell) => float(cell.kind === 'null' ? NaN : realOf(cell), cell)),
  };
}

function indexOf(run: Runtime, index: Value | undefined, rows: number): Value {
  const labels = isGiven(index)
    ? columnOf(run, index).cells
    : Array.from({ length: rows }, (_, row) => int(row));
  return labels.length === rows ? list(labels) : raise('ValueError');
}

function seriesOf(name: Value, index: Value, { dtype, cells }: Column): Series {
  return make('series', { items: [name, str(dtype), list([...itemsOf(index)]), list([...cells])] });
}

function series(call: Invocation): Value {
  const [data, index, dtype, name = nullValue()] = bind(
    call,
    ['data', 'index', 'dtype', 'name'],
    1,
  ) as Value[];
  if (isGiven(dtype) || (data.kind === 'dict' && index)) unsupported();
  const column = columnOf(call.run, data.kind === 'dict' ? list(data.items) : data);
  return seriesOf(
    name,
    indexOf(call.run, data.kind === 'dict' ? list(data.keys) : index, column.cells.length),
    column,
  );
}

/** The source of each column, by its name. */
function sourcesOf(run: Runtime, data: Value, names: Value[] | undefined): Value[][] {
  if (data.kind === 'dict') return names ? unsupported() : entriesOf(data);
  const rows = iterate(run, data);
  if (rows.length === 0) unsupported();
  if (rows.every((row) => row.kind === 'dict') && !names) {
    const { keys } = newDict(run, rows.flatMap(entriesOf));
    return keys.map((key) => [
      key,
      list(rows.map((row) => row.items[placeOf(run, row, key)] ?? nullValue())),
    ]);
  }
  const isTable = rows.every(({ kind }) => ['list', 'tuple', 'ndarray'].includes(kind));
  const table = rows.map((row) => (isTable ? iterate(run, row) : 'items' in row ? unsupported() : [row]));
  const labels = names ?? table[0].map((_, place) => int(place));
  if (table.some((row) => row.length !== labels.length)) unsupported();
  return labels.map((label, place) => {
    const cells = table.map((row) => row[place]);
    return [
      label,
      data.kind === 'ndarray' ? arrayOf(data.dtype, [cells.length], cells.map(numberOf)) : list(cells),
    ];
  });
}

export function setColumn(
  run: Runtime,
  { items: [index, columns, dtypes] }: Frame,
  name: Value,
  source: Value,
): void {
  const { dtype, cells } = columnOf(run, source);
  if (cells.length !== itemsOf(index).length) raise('ValueError');
  put(run, columns as DictValue, name, list(cells));
  put(run, dtypes as DictValue, name, str(dtype));
}

function dataFrame(call: Invocation): Value {
  const { run } = call;
  const [data, index, names] = bind(call, ['data', 'index', 'columns'], 1);
  const sources = sourcesOf(
    run,
    data as Value,
    given(names, (labels) => iterate(run, labels)),
  );
  const rows = indexOf(run, index, lengthOf(run, sources.at(0)?.[1] ?? unsupported()));
  const frame = make('dataframe', { items: [rows, dict([], []), dict([], [])] });
  for (const [name, source] of sources) setColumn(run, frame, name, source);
  return itemsOf(frame.items[1]).length === sources.length ? frame : unsupported();
}

function columnsOf({ items: [index, columns, dtypes] }: Frame): Series[] {
  return entriesOf(columns as DictValue).map(([name, cells], place) =>
    seriesOf(name, index, { dtype: asText(itemsOf(dtypes)[place]), cells: itemsOf(cells) }),
  );
}

export function columnNamed(run: Runtime, frame: Frame, name: Value): Value | undefined {
  return name.kind === 'str' || name.kind === 'int'
    ? columnsOf(frame)[placeOf(run, frame.items[1] as DictValue, name)]
    : undefined;
}

function valuesOf({ items: [, dtype, , data] }: Series): NdArray {
  return familyOf(asText(dtype))
    ? arrayOf(asText(dtype), [itemsOf(data).length], itemsOf(data))
    : unsupported();
}

function cellIn(self: Series, place: number): Value {
  const [dtype, cell] = [asText(self.items[1]), itemsOf(self.items[3])[place]];
  return familyOf(dtype) ? { ...arrayOf(dtype, [], [cell]), kind: 'npscalar' } : cell;
}

function byLabel(run: Runtime, { items: [, , index, data] }: Series): DictValue {
  return newDict(
    run,
    itemsOf(index).map((label, place) => [label, itemsOf(data)[place]]),
  );
}

export function seriesItem(run: Runtime, self: Series, label: Value): Value {
  const labels = byLabel(run, self);
  const place =
    labels.keys.length === lengthOf(run, self) && !('items' in label) ? placeOf(run, labels, label) : -1;
  return place < 0 ? unsupported() : cellIn(self, place);
}

const recordsOf = (run: Runtime, frame: Frame, columns = columnsOf(frame)): Value[] =>
  itemsOf(frame.items[0]).map((_, row) =>
    newDict(
      run,
      columns.map(({ items }) => [items[0], itemsOf(items[3])[row]]),
    ),
  );

const ORIENTATIONS: Record<string, (run: Runtime, frame: Frame) => Value> = {
  dict: (run, frame) =>
    newDict(
      run,
      columnsOf(frame).map((column) => [column.items[0], byLabel(run, column)]),
    ),
  list: (run, frame) =>
    newDict(
      run,
      columnsOf(frame).map(({ items }) => [items[0], items[3]]),
    ),
  records: (run, frame) => list(recordsOf(run, frame)),
  index: (run, frame) =>
    newDict(
      run,
      recordsOf(run, frame).map((record, row) => [itemsOf(frame.items[0])[row], record]),
    ),
};

export const FRAME_TYPES: Types = {
  dataframe: {
    attributes: {
      shape: ({ items: [index, columns] }) => tuple([index, columns].map((one) => int(itemsOf(one).length))),
    },
    computes: {
      to_dict: (self, call) =>
        (rowOf(ORIENTATIONS, given(bind(call, ['orient'])[0], asText) ?? 'dict') ?? unsupported())(
          call.run,
          self,
        ),
    },
  },
  series: {
    attributes: {
      values: valuesOf,
      name: ({ items }) => items[0],
      iloc(self, run) {
        const indexer = run.unknown(run.at, 'it is an indexer');
        run.indexers.set(indexer, (index) => cellIn(self, placeIn(lengthOf(run, self), index)));
        return indexer;
      },
    },
    computes: {
      ...each(
        'tolist to_list',
        () =>
          ({ items }: Series) =>
            list([...itemsOf(items[3])]),
      ),
      to_dict: (self, { run }) => byLabel(run, self),
      to_numpy: (self, call) => (bind(call, []), valuesOf(self)),
      ...each('sum mean min max', (name) => (self: Series, call: Invocation) => {
        // pandas passes over NaN, where numpy does not.
        const values = valuesOf(self);
        return cellsOf(call.run, values).some((cell) => Number.isNaN(realOf(cell)))
          ? unsupported()
          : ARRAY_REDUCTIONS[name](values, call);
      }),
    },
  },
};

export const FRAME_FUNCTIONS: Module = { computes: { DataFrame: dataFrame, Series: series } };
