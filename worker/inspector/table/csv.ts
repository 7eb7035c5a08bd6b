import { nearestText } from '../../../src/codec/encodings/plain/nearest.ts';
import { asJson } from '../../../src/codec/query/json-view.ts';
import { LimitError, LIMITS } from '../../../src/codec/value/limits.ts';
import type { Value } from '../../../src/codec/value/model.ts';
import { grouped } from '../../../src/codec/value/strings.ts';
import type { Language } from '../../../src/codec/value/type-names.ts';
import { hasItems } from '../../../src/codec/value/walk.ts';
import { MOST_CSV_COLUMNS } from '../../limits.ts';
import { jsonText, roundingOf } from '../extract/json.ts';
import type { CsvReader, Extract } from '../protocol.ts';
import type { Records } from './records.ts';

// A spreadsheet ignores CSV's quotes when it guesses a cell's type. The one thing that it takes for text whatever
// it holds is a formula that gives a string: ="007".

/** What may be taken for a formula, number, date, time, error or truth value: all but most words, and JSON. */
const GUESSED =
  /^(?![\p{L}[{]|$)|^(?:true|false)\s*$|^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*[\s./-]*\d/iu;
const FORMULA = /^\s*[=+\-@]/;
/** Excel's caps: 15 digits in a number, 255 characters in a formula's string, 8,192 in a formula. */
const LONG_INTEGER = /^-?\d{16,}$/;
const STRING_PIECE = /[^]{1,120}/gu;
const LONGEST_GUARDED = 3000;
const SHEET_ROWS = 1_048_576;

function keptAsText(text: string): string {
  if (!GUESSED.test(text)) return text;
  // What no formula can hold is no number or date either, so it only has to be kept from running.
  if (text.length > LONGEST_GUARDED || /[\r\n]/.test(text)) return FORMULA.test(text) ? `'${text}` : text;
  return `=${(text.match(STRING_PIECE) ?? []).map((piece) => `"${piece.replaceAll('"', '""')}"`).join('&')}`;
}

function field(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function cellText(cell: Value, guard: (text: string) => string): string {
  const json = asJson(cell);
  if (hasItems(json)) return guard(jsonText(cell, 'compact'));
  if (json.kind === 'null') return '';
  const text = nearestText(json);
  const isText = json.kind === 'str' || text === '-Infinity' || LONG_INTEGER.test(text);
  return isText ? guard(text) : text;
}

function* cellsIn(records: Records, rows: readonly number[]): Generator<Value> {
  for (const row of rows) yield* records.cellsOf(row).values;
}

/** RFC 4180 text for these rows, with every column. May throw a `LimitError`. */
export function csvOf(
  records: Records,
  rows: readonly number[],
  reader: CsvReader,
  language?: Language,
): Extract<Blob> {
  if (records.isCut)
    return {
      fault: `These records have more than ${grouped(MOST_CSV_COLUMNS)} different keys, which no spreadsheet holds.`,
    };
  const forSheet = reader === 'spreadsheet';
  const guard = forSheet ? keptAsText : String;
  // An empty line would be skipped.
  const lineOf = (fields: string[]): string => `${fields.join(',') || '""'}\r\n`;
  // Without a byte order mark, Excel does not read UTF-8.
  const lines = [(forSheet ? '\ufeff' : '') + lineOf(records.columns.map((name) => field(guard(name))))];
  let length = 0;
  for (const row of rows) {
    const { values, columns } = records.cellsOf(row);
    const fields = new Array<string>(records.columns.length).fill('');
    values.forEach((value, index) => (fields[columns[index]] = field(cellText(value, guard))));
    const line = lineOf(fields);
    length += line.length;
    if (length > LIMITS.outputLength) throw new LimitError('outputLength', 'This CSV');
    lines.push(line);
  }
  const tooLong =
    forSheet && lines.length > SHEET_ROWS && `Excel opens only the first ${grouped(SHEET_ROWS)} lines.`;
  const rounding = roundingOf(cellsIn(records, rows), language, 'CSV');
  return {
    text: new Blob([lines.join('')]),
    caveat: [rounding, tooLong].filter(Boolean).join(' ') || undefined,
  };
}
