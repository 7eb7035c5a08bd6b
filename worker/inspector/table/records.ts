import { nearestText } from '../../../src/codec/encodings/plain/nearest.ts';
import { dereference, fieldsOf, perShape } from '../../../src/codec/value/members.ts';
import type { Container, Value } from '../../../src/codec/value/model.ts';
import { valuesAlong, type Address } from '../../../src/codec/value/paths.ts';
import { hasItems } from '../../../src/codec/value/walk.ts';
import { MOST_CSV_COLUMNS } from '../../limits.ts';

/** How many of a container's items are looked at to tell what it holds. */
const SAMPLE = 100;
const SEARCHED_LEVELS = 3;
/** The column of an item that is no record. */
const WHOLE_ITEM = '(item)';

function isRecord(value: Value): value is Container {
  return hasItems(value) && (value.kind === 'dict' || fieldsOf(value) !== undefined);
}

export function isRecordList(value: Value): boolean {
  if (!hasItems(value) || value.kind === 'dict' || fieldsOf(value)) return false;
  const sample = value.items.slice(0, SAMPLE).map(dereference);
  return sample.filter((item) => isRecord(item) && item.items.length > 0).length * 2 > sample.length;
}

/** The list of records that is at an address or around it, or else the longest one just below it. */
export function recordListNear(root: Value, address: Address): Address | undefined {
  const values = valuesAlong(root, address);
  const depth = values.findLastIndex(isRecordList);
  if (depth >= 0) return address.slice(0, depth);
  let level: [Value, Address][] = [[values[values.length - 1], address.slice(0, values.length - 1)]];
  for (let down = 0; down < SEARCHED_LEVELS; down++) {
    level = level
      .slice(0, SAMPLE)
      .flatMap(([value, at]) =>
        hasItems(value)
          ? value.items.slice(0, SAMPLE).map((item, index): [Value, Address] => [item, [...at, index]])
          : [],
      );
    const lists = level.filter(([value]) => isRecordList(value)) as [Container, Address][];
    if (lists.length > 0)
      return lists.sort(([left], [right]) => right.items.length - left.items.length)[0][1];
  }
  return address.length > 0 ? recordListNear(root, []) : undefined;
}

/** A list seen as rows and columns. A key that a record repeats gets a column for each mention. */
export class Records {
  readonly list: Container;
  /** In the order in which they first appear. */
  readonly columns: string[] = [];
  /** Whether there are more keys than can have a column. */
  isCut = false;
  readonly #columnsByName = new Map<string, number[]>();
  readonly #columnsOfKeys = perShape((keys) => this.#columnsOfNames(keys.map(nearestText)));

  constructor(list: Container) {
    this.list = list;
    for (let row = 0; row < list.items.length; row++) this.cellsOf(row);
  }

  /** A row's values, and the column of each: -1 for one that has none. */
  cellsOf(row: number): { values: readonly Value[]; columns: number[] } {
    const item = dereference(this.list.items[row]);
    if (!isRecord(item)) return { values: [item], columns: this.#columnsOfNames([WHOLE_ITEM]) };
    const columns =
      item.kind === 'dict' ? this.#columnsOfKeys(item.keys) : this.#columnsOfNames(fieldsOf(item) ?? []);
    return { values: item.items, columns };
  }

  cell(row: number, column: number): Value | undefined {
    const { values, columns } = this.cellsOf(row);
    const index = columns.indexOf(column);
    return index < 0 ? undefined : dereference(values[index]);
  }

  #columnsOfNames(names: readonly string[]): number[] {
    const mentions = new Map<string, number>();
    return names.map((name) => {
      const mention = mentions.get(name) ?? 0;
      mentions.set(name, mention + 1);
      const columns = this.#columnsByName.get(name) ?? [];
      if (mention < columns.length) return columns[mention];
      this.isCut ||= this.columns.length === MOST_CSV_COLUMNS;
      if (this.isCut) return -1;
      columns.push(this.columns.push(name) - 1);
      this.#columnsByName.set(name, columns);
      return columns[mention];
    });
  }
}
