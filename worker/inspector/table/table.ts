import { asJson, order } from '../../../src/codec/query/json-view.ts';
import type { Container, Value } from '../../../src/codec/value/model.ts';
import { preview } from '../../../src/codec/value/preview.ts';
import { shorten } from '../../../src/codec/value/strings.ts';
import { typeName, type Language } from '../../../src/codec/value/type-names.ts';
import { hasItems, visit } from '../../../src/codec/value/walk.ts';
import { MOST_TABLE_COLUMNS } from '../../limits.ts';
import type { QueryFault, Rows, TableCell, TableRow, TableView } from '../protocol.ts';
import { findPath, patternFor, searchedText } from '../search.ts';
import { rowsOf } from '../summary.ts';
import { Records } from './records.ts';

const CELL_LENGTH = 120;
const FILTER_OPENING = '$[?';

/** The positions of the rows that a view shows, in its order. */
export interface Arrangement {
  rows: number[];
  fault?: QueryFault;
}

/** Cells of different sorts never mix. The last two stay last in either direction. */
const RANKS = { number: 0, text: 1, other: 2, null: 3, absent: 4 };

function sortKeyOf(cell: Value | undefined): { rank: number; number: number; json?: Value } {
  if (!cell) return { rank: RANKS.absent, number: 0 };
  const json = cell.kind === 'ndarray' ? cell : asJson(cell);
  if (json.kind === 'str') return { rank: RANKS.text, number: 0, json };
  if (json.kind === 'bool') return { rank: RANKS.other, number: json.value ? -1 : -2 };
  if (json.kind === 'int' || json.kind === 'float')
    return json.text === 'NaN'
      ? { rank: RANKS.null, number: 0 }
      : { rank: RANKS.number, number: Number(json.text), json };
  return {
    rank: json.kind === 'null' ? RANKS.null : RANKS.other,
    number: hasItems(json) ? json.items.length : 0,
  };
}

function holdsText(item: Value, pattern: RegExp): boolean {
  let found = false;
  visit(item, (value) => {
    found ||= !hasItems(value) && pattern.test(searchedText(value));
    return !found;
  });
  return found;
}

/** A list of records, filtered and sorted. It remembers the last view, whose rows are asked for in windows. */
export class Table {
  readonly records: Records;
  readonly #language: Language | undefined;
  #last: { key: string; arrangement: Promise<Arrangement> } | undefined;

  constructor(list: Container, language?: Language) {
    this.records = new Records(list);
    this.#language = language;
  }

  arrange({ filter, sort }: TableView): Promise<Arrangement> {
    const key = JSON.stringify([filter, sort]);
    if (this.#last?.key !== key) {
      const arrangement = this.#filtered(filter).then((kept) =>
        sort ? { ...kept, rows: this.#sorted(kept.rows, sort) } : kept,
      );
      this.#last = { key, arrangement };
    }
    return this.#last.arrangement;
  }

  async rows(view: TableView, from: number, count: number): Promise<Rows<TableRow>> {
    const { rows } = await this.arrange(view);
    const shown = this.records.columns.slice(0, MOST_TABLE_COLUMNS);
    return rowsOf(rows.length, from, count, (position) => {
      const index = rows[position];
      return { index, cells: shown.map((_, column) => this.#describe(this.records.cell(index, column))) };
    });
  }

  #describe(cell: Value | undefined): TableCell | undefined {
    if (!cell) return undefined;
    const isText = cell.kind === 'str';
    return {
      text:
        isText && cell.value ? shorten(cell.value, CELL_LENGTH) : preview(cell, CELL_LENGTH, this.#language),
      type: shorten(typeName(cell, this.#language), 40),
      kind: cell.kind,
    };
  }

  /** A filter that starts as `@.total > 100` does is a JSONPath condition, and any other is text to find. */
  async #filtered(filter: string): Promise<Arrangement> {
    const { list } = this.records;
    if (/^(?:[!(\s]|(?:length|count|match|search|value)\()*@[.[]/.test(filter)) {
      const { matches, fault } = await findPath(list, `${FILTER_OPENING}${filter}]`);
      const within = (offset: number): number =>
        Math.max(0, Math.min(offset - FILTER_OPENING.length, filter.length - 1));
      return {
        rows: matches.flatMap(({ step }) => (step?.container === list ? step.index : [])),
        fault: fault?.offset === undefined ? fault : { ...fault, offset: within(fault.offset) },
      };
    }
    const rows = [...list.items.keys()];
    const pattern = patternFor(filter);
    return { rows: filter === '' ? rows : rows.filter((row) => holdsText(list.items[row], pattern)) };
  }

  #sorted(rows: number[], { column, descending }: NonNullable<TableView['sort']>): number[] {
    const direction = descending ? -1 : 1;
    return rows
      .map((row) => ({ row, key: sortKeyOf(this.records.cell(row, column)) }))
      .sort(
        ({ key: left }, { key: right }) =>
          left.rank - right.rank ||
          direction *
            (left.number - right.number || (left.json && right.json ? order(left.json, right.json) : 0)),
      )
      .map(({ row }) => row);
  }
}
