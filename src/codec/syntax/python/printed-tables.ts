import { list, make, nullValue, str } from '../../value/build.ts';
import { instanceOf } from '../../value/classes/contents.ts';
import type { OpaqueValue, Value } from '../../value/model.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { opaqueObject, specimenOf } from './unknown-objects.ts';

// Reprs of several lines that no bracket closes. Each is known by its last line, or its first.

/** pandas cuts a Series to 60 rows. Its first line is a row or the index's name, and never holds a dict's next key. */
const SERIES =
  /(?![^\n]{0,300}['"]: )[^\n[{(]{1,300}(?<![,'"])\n(?:[^\n]{0,300}\n){0,62}?(?:(?:Freq|Name|Length): [^\n]{0,99}?, ){0,3}dtype: \w+(?:\[[^\]\n]{1,99}\])?/y;

const EMPTY_SERIES = make('series', { items: [nullValue(), str('float64'), list([]), list([])] });
const EMPTY_TENSOR = instanceOf({ module: 'torch', name: 'Tensor' }, { fields: ['data'], items: [list([])] });

const FORMS: [RegExp, name: string, specimen?: Value][] = [
  [/<\w+Array>\n\[[^]{0,9999}?\nLength: \d+, dtype: \w+(?:\[[^\]\n]{1,99}\])?/y, 'ExtensionArray'],
  [
    /\[[^\n]{0,999}\]\n(?:Length: \d+\n)?Categories \(\d+, [^\n]{1,99}?\): [^\n]{0,999}?\](?=\s*[,}])/y,
    'Categorical',
  ],
  [/Parameter containing:\ntensor\([^)]{1,9999}\)/y, 'Parameter', EMPTY_TENSOR],
  [SERIES, 'Series', EMPTY_SERIES],
];

/** A quick test of a whole document, which spares most from trying these at every member. */
export function mayHoldTables(text: string): boolean {
  return ['dtype: ', '\nCategories (', 'Parameter containing:'].some((sign) => text.includes(sign));
}

export function readPrintedTable(scanner: Scanner): OpaqueValue | undefined {
  const start = scanner.at;
  for (const [pattern, name, specimen = specimenOf('pandas', name)] of FORMS) {
    const text = scanner.takeText(pattern);
    const advice = `Print x.${name === 'Series' ? 'to_dict' : 'tolist'}() to see its items.`;
    if (text) return opaqueObject(scanner, name, scanner.spanFrom(start), { specimen, str: text, advice });
  }
  return undefined;
}
