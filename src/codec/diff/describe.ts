import { cellAt } from '../value/arrays.ts';
import { isoOffset } from '../value/iso.ts';
import { dereference } from '../value/members.ts';
import type { ClassName, DateTimeValue, TimeValue, Value } from '../value/model.ts';
import { decimalParts, isFiniteText, quantityKey } from '../value/numbers.ts';
import { preview } from '../value/preview.ts';
import { plural } from '../value/strings.ts';
import { isJsonType, qualifiedName, typeName, type Language } from '../value/type-names.ts';
import { epochMilliseconds, utcOffset } from '../value/zones.ts';
import type { Difference } from './compare.ts';

const brief = (value: Value, language: Language): string => preview(value, 40, language);
const classOf = (value: ClassName): string => (value.module ? qualifiedName(value) : value.name);

function numberText(value: Value): string | undefined {
  if (value.kind === 'npscalar') return numberText(cellAt(value, 0));
  const isNumber = ['int', 'float', 'decimal', 'decimal128'].includes(value.kind);
  return isNumber && 'text' in value ? value.text : undefined;
}

function decimalPlaces(text: string): number {
  return Math.max(0, -(decimalParts(text)?.exponent ?? 0));
}

function numberTypeLoss(before: Value, from: string, to: string): string {
  if (quantityKey(from) !== quantityKey(to))
    return isFiniteText(to)
      ? 'Type and digits lost: the number is rounded'
      : 'Type and value lost: the number is out of range';
  if (before.kind.startsWith('decimal') && decimalPlaces(from) > decimalPlaces(to)) {
    return `Type and scale lost: ${plural(decimalPlaces(from), 'decimal place becomes', 'decimal places become')} ${decimalPlaces(to)}`;
  }
  return 'Type lost; the number is the same';
}

function stringTypeLoss(before: Value, text: string, language: Language): string {
  const isTime = before.kind === 'datetime' || before.kind === 'time';
  if (isTime && before.zone?.kind === 'named' && !text.includes(before.zone.key))
    return `Type and zone lost: nothing says ${before.zone.key}`;
  const fraction = /:\d\d\.(\d+)/.exec(text)?.[1] ?? '';
  if (isTime && Number(fraction.padEnd(6, '0')) !== before.microsecond)
    return 'Type and precision lost: the microseconds are cut';
  return `Type lost: the reader has to know that this string was of type ${typeName(before, language)}`;
}

function typeLoss(before: Value, after: Value, language: Language): string {
  const [from, to] = [numberText(before), numberText(after)];
  if (after.kind === 'null')
    return before.kind === 'undefined'
      ? 'Type lost: undefined becomes null'
      : 'Value lost: only null is written';
  if (from !== undefined && to !== undefined) return numberTypeLoss(before, from, to);
  if (isJsonType(before) && !isJsonType(after))
    return `Read as another type: the reader takes this for its ${typeName(after, language)} tag`;
  if (after.kind === 'str') return stringTypeLoss(before, after.value, language);
  if (after.kind === 'dict' && after.items.length === 0 && !('items' in before && before.items.length === 0))
    return 'Type and contents lost: only {} is written';
  const renamed = `Type lost: ${typeName(before, language)} becomes ${typeName(after, language)}`;
  if (before.kind === 'set' || before.kind === 'frozenset')
    return after.kind === 'list' && language === 'python'
      ? 'Type lost: the order of the items is arbitrary'
      : renamed;
  if (before.kind === 'namedtuple' && after.kind === 'list') return 'Type and field names lost';
  if (before.kind === 'ndarray')
    return after.kind === 'npscalar'
      ? 'The 0-d array comes back as a scalar'
      : before.typedArray
        ? renamed
        : `Type lost, and with it the dtype ${before.dtype}`;
  if (before.kind === 'timedelta' && to !== undefined)
    return 'Type lost: nothing says which unit this number is in';
  return ['record', 'custom', 'enum', 'namedtuple'].includes(before.kind)
    ? `Type lost: nothing names the class ${typeName(before, language)}`
    : renamed;
}

function typeChange(before: Value, after: Value, language: Language): string {
  // Only Python has two words for 1 and 1.0.
  const words = typeName(before, language) === typeName(after, language) ? 'python' : language;
  return `The type changes from ${typeName(before, words)} to ${typeName(after, words)}`;
}

function timeLoss(before: DateTimeValue | TimeValue, after: DateTimeValue | TimeValue): string {
  const losses: string[] = [];
  const [from, to] = [utcOffset(before), utcOffset(after)];
  const instant = (time: DateTimeValue | TimeValue): number =>
    Math.floor(epochMilliseconds({ year: 2000, month: 1, day: 1, ...time }) / 1000);
  if (before.zone && !after.zone)
    losses.push(
      instant(before) === instant(after) ? 'the zone is lost, leaving naive UTC' : 'the zone is lost',
    );
  else if (!before.zone && after.zone) losses.push(`a naive time gains the offset ${isoOffset(to ?? 0)}`);
  else if (instant(before) !== instant(after)) losses.push('the instant moves');
  else if (before.zone?.kind === 'named') losses.push(`the zone name ${before.zone.key} is lost`);
  else if (from !== to) losses.push('the offset is lost; the instant is the same');
  if (before.microsecond !== after.microsecond) losses.push('the microseconds are cut');
  if (before.fold && !after.fold) losses.push('fold is lost, so a repeated hour is ambiguous');
  const sentence = losses.join(', and ') || 'the time changes';
  return sentence[0].toUpperCase() + sentence.slice(1);
}

function valueLoss(before: Value, after: Value, language: Language): string {
  if ((before.kind === 'datetime' || before.kind === 'time') && after.kind === before.kind)
    return timeLoss(before, after as typeof before);
  const to = numberText(after);
  if (to !== undefined)
    return isFiniteText(to) ? 'Digits lost: the number is rounded' : 'Value lost: the number is out of range';
  if (before.kind === 'deque') return 'The maximum length is lost';
  if (before.kind === 'regex' && after.kind === 'regex' && before.pattern === after.pattern)
    return 'The flags change';
  return valueChange(before, after, language);
}

function valueChange(before: Value, after: Value, language: Language): string {
  if (before.kind === 'ndarray' && after.kind === 'ndarray') {
    if (before.dtype !== after.dtype) return `The dtype changes from ${before.dtype} to ${after.dtype}`;
    if (before.shape.join() === after.shape.join()) return 'Some cells differ';
    return `The shape changes from (${before.shape.join(', ')}) to (${after.shape.join(', ')})`;
  }
  if (before.kind === 'dict' && after.kind === 'dict') {
    return before.factory === after.factory
      ? 'The order of the keys changes'
      : `The default factory changes from ${before.factory ?? 'None'} to ${after.factory ?? 'None'}`;
  }
  return `The value changes from ${brief(before, language)} to ${brief(after, language)}`;
}

/** A difference in words: as a loss when `after` is what a library read back, else as a plain change. */
export function describe(
  { kind, before, after, unaligned }: Difference,
  roundTrip: boolean,
  language: Language = 'python',
): string {
  if (unaligned)
    return 'These lists are too unlike to be lined up. Some items are compared by position, so more changes may be listed than were made';
  if (!before) return roundTrip ? 'Appears only after reading back' : 'Added';
  if (!after) return roundTrip ? 'Value lost: it does not come back' : 'Removed';
  if (kind === 'key')
    return `The key ${brief(before, language)} (${typeName(before, language)}) becomes ${brief(after, language)} (${typeName(after, language)})`;
  if (kind === 'sharing') {
    if (after.kind === 'ref') return 'The reference comes back pointing at another object';
    return 'items' in dereference(before) && !('items' in after)
      ? 'Reference lost: a marker stands in its place'
      : 'Sharing lost: one object comes back as two copies';
  }
  if (kind === 'type' && 'name' in before && 'name' in after && before.kind === after.kind)
    return `The class changes from ${classOf(before)} to ${classOf(after)}`;
  if (kind === 'type')
    return roundTrip ? typeLoss(before, after, language) : typeChange(before, after, language);
  return roundTrip ? valueLoss(before, after, language) : valueChange(before, after, language);
}
