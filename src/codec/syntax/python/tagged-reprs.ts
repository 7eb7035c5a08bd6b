import { make, tuple } from '../../value/build.ts';
import { assumeEnum } from '../../value/class-readings.ts';
import { asKnownEnum } from '../../value/classes/enums.ts';
import { classRows } from '../../value/classes/table.ts';
import type { EnumValue, Span, Value } from '../../value/model.ts';
import type { Scanner } from '../scanning/scanner.ts';
import { instanceFromCall } from './constructors/classes.ts';
import { IDENTIFIER } from './known-names.ts';
import { incomplete, specimenOf, unknownObject } from './unknown-objects.ts';

// Reprs in angle brackets with a value inside: `<Color.RED: 1>`, `<QueryDict: {…}>` and `<QuerySet […]>`.

/** Its first group is the name that `valueOfTagged` takes. */
export const TAGGED_OPENING = new RegExp(
  String.raw`<(${IDENTIFIER}\.[\p{ID_Continue}|]+(?=: )|(?:QueryDict|MultiValueDict)(?=: \{)|\w*QuerySet(?= \[)):? `,
  'uy',
);

const TRUNCATED = '...(remaining elements truncated)...';

function enumMember(path: string, items: Value[], at: Span, scanner: Scanner): Value {
  const dot = path.indexOf('.');
  const [name, member] = [path.slice(0, dot), path.slice(dot + 1)];
  const value = items.length > 1 ? tuple(items, at) : items.at(0);
  const read: EnumValue = value
    ? { kind: 'enum', start: at.start, end: at.end, name, member, value }
    : make('enum', { name, member }, at);
  return asKnownEnum(read) ?? assumeEnum(read, scanner.findings);
}

export function valueOfTagged(name: string, items: Value[], at: Span, scanner: Scanner): Value {
  if (name.includes('.')) return enumMember(name, items, at, scanner);
  const row = classRows.get().CLASSES.find((each) => each.name === name.replace(/^\w+(?=QuerySet$)/, ''));
  const value = row && instanceFromCall(row, { ...at, name, items, keywords: [], scanner });
  if (value?.kind !== 'instance') return unknownObject(scanner, at);
  const printed = scanner.text.slice(at.start, at.end);
  const last = value.items.at(-1);
  if (last?.kind !== 'str' || last.value !== TRUNCATED)
    return name === value.name ? value : { ...value, printed };
  const specimen = { ...specimenOf(value.module, value.name), items: value.items.slice(0, -1) };
  return incomplete(scanner, at, { specimen, str: printed, advice: 'Print list(x) to see all of it.' });
}
