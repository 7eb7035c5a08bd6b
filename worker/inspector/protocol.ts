import type { Recommendation } from '../../src/codec/advice/advise.ts';
import type { Library } from '../../src/codec/encodings/releases.ts';
import type { GeneratedCode } from '../../src/codec/code/generate.ts';
import type { Doubt } from '../../src/codec/diff/certainty.ts';
import type { ChangeKind } from '../../src/codec/diff/compare.ts';
import type { Verdict } from '../../src/codec/diff/verdict.ts';
import type { EncodingId } from '../../src/codec/value/ids.ts';
import type { CustomType, Kind } from '../../src/codec/value/model.ts';
import type { Address } from '../../src/codec/value/paths.ts';
import type { TraceEntry } from '../../src/codec/value/trace.ts';
import type { Location, Pane, ProblemRow, Sizes } from '../protocol.ts';

// What crosses between the page and the worker about the inspector's tabs.

/** A window of a long list. */
export interface Rows<T> {
  total: number;
  rows: T[];
}

export interface ValueSummary {
  type: string;
  /** Whether plain JSON has this type. */
  json: boolean;
  preview: string;
}

export interface ValueRow extends ValueSummary {
  address: Address;
  /** In the tree, a key, field or index; in search results, the whole path. */
  label: string;
  depth: number;
  /** Absent for a row that cannot be opened. */
  open?: boolean;
  itemCount?: number;
}

export interface Search {
  text: string;
  by: 'anything' | 'key' | 'value' | 'type' | 'path';
}

export interface QueryFault {
  message: string;
  /** Where in the query's text it is. */
  offset?: number;
}

/** How many values a search or a filter finds, or why it cannot run. */
export interface Count {
  total: number;
  fault?: QueryFault;
}

/** `document` is a text that reads as the value on its own, types included. */
export type ValueForm = 'json' | 'python' | 'javascript' | 'document';
export type MatchesForm = 'json' | 'lines' | 'paths';
export type PathLanguage = 'python' | 'javascript' | 'jq' | 'pointer';

/** A text to take away, with what it lacks; or why there is none. */
export type Extract<Text = string> =
  { text: Text; caveat?: string; fault?: never } | { text?: never; caveat?: never; fault: string };

export interface ShapeSummary {
  paths: number;
  /** Paths at which something stands out. */
  oddPaths: number;
  /** Values that were not looked at, because there were too many paths. */
  leftOut: number;
}

/** `others` is how many different values are not listed. */
export type ShapeValues =
  { range: string } | { commonest: { text: string; count: number }[]; others: number };

export interface ShapeRow {
  /** With `[*]` for any item, and `.*` for any key. */
  path: string;
  /** Of the first value there. */
  address: Address;
  /** The commonest first. */
  types: { name: string; count: number; odd: boolean }[];
  /** For a key: how many of the records around it have it. */
  present?: { count: number; of: number };
  values: ShapeValues[];
  /** Each reads as `lead`, then the path of the first of `count` such values. */
  oddities: { lead: string; path: string; address: Address; count: number }[];
}

/** A list of records, and which of its rows to show in what order. */
export interface TableView {
  address: Address;
  filter: string;
  sort?: { column: number; descending: boolean };
}

export interface TableSummary extends Count {
  path: string;
  /** Of the list, before it is filtered. */
  length: number;
  columns: string[];
  hasMoreColumns: boolean;
}

export interface TableCell {
  text: string;
  type: string;
  kind: Kind;
}

export interface TableRow {
  /** In the list. */
  index: number;
  cells: (TableCell | undefined)[];
}

export type CsvReader = 'spreadsheet' | 'program';

/** An array seen as rows and columns: the last dimension gives the columns. */
export interface GridDetail {
  kind: 'grid';
  dtype: string;
  shape: number[];
  columns: number;
  /** How many of the columns the table has. */
  tableColumns: number;
  /** Absent when no cell is a finite real number. */
  range?: { min: string; max: string };
  /** The grid sampled down, row by row, each from 0 to 1, or NaN. */
  heat: { width: number; height: number; levels: Float32Array };
}

export interface GridRow {
  label: string;
  cells: { text: string; level: number }[];
}

export interface HexRow {
  offset: string;
  hex: string;
  text: string;
}

/** SVG path data for a 100 × 100 box. */
export interface OutlineDetail {
  kind: 'outline';
  areas: string;
  lines: string;
  points: string;
  caption: string;
}

export type Detail =
  | GridDetail
  | OutlineDetail
  | { kind: 'bytes'; length: number }
  | { kind: 'text'; text: string; length: number };

export interface TagRow extends Pick<TraceEntry, 'kind' | 'label' | 'status' | 'note'> {
  /** Such as `lib.jsn 3:7`. */
  place: string;
  location?: Location;
  address?: Address;
  path?: string;
  result?: ValueSummary;
  /** A reference's own value, where it is only a part of the string that is its `result`. */
  inserted?: string;
  steps: { label: string; text: string; place?: string; location?: Location }[];
}

/** A pane's round trip, or Compare mode's two inputs. */
export type ChangeList = Pane | 'comparison';

export interface ChangeRow {
  kind: ChangeKind;
  path: string;
  address: Address;
  before?: ValueSummary;
  after?: ValueSummary;
  message: string;
  /** In Compare mode, where the second input has it. */
  otherLocation?: Location;
}

export interface TextPair {
  original: string;
  modified: string;
  /** Whether the texts were cut to what the diff editor can handle. */
  cut: boolean;
}

export interface MatrixRow {
  encoding: EncodingId;
  /** The library's own options that are in force, as source. */
  arguments: string[];
  verdict: Verdict;
  doubt?: Doubt;
  changeCount: number;
  /** Of the library's own bytes. Absent when it refuses. */
  sizes?: Sizes;
  /** One for each of the document's types, in the order of `matrixTypes`. */
  cells: { verdict: Verdict | 'unknown'; note: string }[];
}

export interface Advice {
  /** Whose libraries were tried. */
  language: Library['language'];
  recommendations: Recommendation[];
}

export interface InspectorApi {
  valueRows(from: number, count: number): Rows<ValueRow>;
  countMatches(search: Search): Promise<Count>;
  matchRows(search: Search, from: number, count: number): Promise<Rows<ValueRow>>;
  /** Takes a path as the page shows it, or else JSONPath, of which the first match counts. */
  addressOfPath(path: string): Promise<{ address?: Address }>;
  extractMatches(search: Search, form: MatchesForm): Promise<Extract | undefined>;
  extractValue(address: Address, form: ValueForm): Extract | undefined;
  /** As a file, since making one from a long text would hold up the page. */
  jsonFile(address: Address): Extract<Blob> | undefined;
  extractPath(address: Address, language: PathLanguage): Extract | undefined;
  shape(): ShapeSummary | undefined;
  shapeRows(onlyOdd: boolean, from: number, count: number): Rows<ShapeRow>;
  /** The list that the table would show for a selected value. */
  recordListNear(address: Address): Address | undefined;
  table(view: TableView): Promise<TableSummary | undefined>;
  tableRows(view: TableView, from: number, count: number): Promise<Rows<TableRow>>;
  tableCsv(view: TableView, reader: CsvReader): Promise<Extract<Blob> | undefined>;
  setOpen(address: Address, open: boolean): void;
  /** Opens the tree down to a value, and gives its row. */
  revealValue(address: Address): number | undefined;
  detail(address: Address): Detail | undefined;
  gridRows(address: Address, from: number, count: number): Rows<GridRow>;
  hexRows(address: Address, from: number, count: number): Rows<HexRow>;
  tagRows(from: number, count: number): Rows<TagRow>;
  tagRowOf(address: Address): number | undefined;
  changeRows(list: ChangeList, from: number, count: number): Rows<ChangeRow>;
  changeRowOf(list: ChangeList, address: Address): number | undefined;
  /** Exact against Compat, or in Compare mode the two inputs. */
  textPair(): TextPair | undefined;
  problemRows(from: number, count: number): Rows<ProblemRow>;
  matrixTypes(): { name: string; count: number }[];
  /** The language whose libraries the input is of, unless it is JSON. */
  matrixLanguage(): Library['language'] | undefined;
  matrixRow(encoding: EncodingId): Promise<MatrixRow | undefined>;
  /** Works in slices. Gives nothing when there is nothing to mend, or once the outputs have been replaced. */
  advice(): Promise<Advice | undefined>;
  code(pane: Pane): GeneratedCode | undefined;
  /** What is wrong with a declaration, or nothing. */
  customTypeFault(type: CustomType): string | undefined;
  /** The document's namedtuples and records, as a start for declarations. */
  undeclaredTypes(): Pick<CustomType, 'name' | 'fields'>[];
}
