import { nearestText } from '../../../src/codec/encodings/plain/nearest.ts';
import { asJson, order } from '../../../src/codec/query/json-view.ts';
import type { NumberValue, Value } from '../../../src/codec/value/model.ts';
import type { Trail } from '../../../src/codec/value/paths.ts';
import { preview } from '../../../src/codec/value/preview.ts';
import { codePointCount, grouped, plural, shorten } from '../../../src/codec/value/strings.ts';
import type { Language } from '../../../src/codec/value/type-names.ts';
import { hasItems } from '../../../src/codec/value/walk.ts';
import { MOST_COUNTED_VALUES } from '../../limits.ts';
import type { ShapeValues } from '../protocol.ts';

const ISO_TIME = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;
const NUMERIC: readonly Value['kind'][] = ['int', 'float', 'decimal', 'decimal128', 'npscalar'];
const SHOWN_VALUES = 4;
const SHOWN_LENGTH = 40;
/** Other leaves are told apart by their previews, which have to be whole for that. */
const COUNTED_LENGTH = 200;

/** The least and the greatest of some things, each placed by a number. */
class Extent<T> {
  least: { at: number; item: T } | undefined;
  most: { at: number; item: T } | undefined;

  /** `compare` settles it between items that one number stands for. */
  add(at: number, item: T, compare?: (left: T, right: T) => number): void {
    const { least, most } = this;
    if (!least || at < least.at || (at === least.at && compare && compare(item, least.item) < 0))
      this.least = { at, item };
    if (!most || at > most.at || (at === most.at && compare && compare(item, most.item) > 0))
      this.most = { at, item };
  }

  describe(spell: (item: T) => string): string | undefined {
    if (!this.least || !this.most) return undefined;
    const [least, most] = [spell(this.least.item), spell(this.most.item)];
    return least === most ? least : `${least} to ${most}`;
  }
}

/** One without an offset is placed as UTC, so that the answer does not depend on this machine's zone. */
function instantOf(text: string): number {
  const parts = ISO_TIME.exec(text);
  if (!parts) return NaN;
  return Date.parse(text.length > 10 && !parts[1] ? `${text.replace(' ', 'T')}Z` : text.replace(' ', 'T'));
}

/** What is known of the values of one type at one path. Its size does not grow with their number. */
export class Tally {
  readonly first: Trail | undefined;
  readonly sample: Value;
  count = 0;
  timeCount = 0;
  /** The first string that is no ISO time, or the first NaN. */
  firstOther: Trail | undefined;
  nanCount = 0;
  /** Dropped once there are too many to count. */
  #counts: Map<string, number> | undefined = new Map();
  readonly #numbers = new Extent<NumberValue>();
  readonly #times = new Extent<string>();
  readonly #sizes = new Extent<number>();

  constructor(sample: Value, first: Trail | undefined) {
    this.sample = sample;
    this.first = first;
  }

  add(value: Value, trail: Trail | undefined, language?: Language): void {
    this.count++;
    if (hasItems(value)) this.#sizes.add(value.items.length, value.items.length);
    else if (value.kind === 'str') {
      this.#countValue(value.value);
      const length = codePointCount(value.value);
      this.#sizes.add(length, length);
      if (!this.#addTime(value.value)) this.firstOther ??= trail;
    } else {
      if (NUMERIC.includes(value.kind)) this.#addNumber(value, trail);
      else if (value.kind === 'date' || value.kind === 'datetime') this.#addTime(nearestText(value));
      if (!this.#counts) return;
      const text = preview(value, COUNTED_LENGTH, language);
      if (text.includes('…')) this.#counts = undefined;
      else this.#countValue(text);
    }
  }

  /** Its commonest values where values repeat, and otherwise their range. */
  values(): ShapeValues | undefined {
    if (this.sample.kind === 'null') return undefined;
    const counts = [...(this.#counts ?? [])].sort(([, left], [, right]) => right - left);
    const range = this.#range();
    const isOrdered = this.#numbers.least !== undefined || this.timeCount > 0;
    const repeats = counts.length * 2 <= this.count;
    const isFew = counts.length <= SHOWN_VALUES;
    const listsValues = isOrdered ? repeats && counts.length <= SHOWN_VALUES * 2 : repeats || isFew || !range;
    if (counts.length === 0 || (range && !listsValues)) return range ? { range } : undefined;
    return {
      commonest: counts
        .slice(0, SHOWN_VALUES)
        .map(([text, count]) => ({ text: shorten(text, SHOWN_LENGTH), count })),
      others: Math.max(0, counts.length - SHOWN_VALUES),
    };
  }

  #range(): string | undefined {
    const isText = this.sample.kind === 'str';
    if (this.timeCount * 2 > this.count)
      return `${isText ? 'ISO times, ' : ''}${this.#times.describe((text) => shorten(text, SHOWN_LENGTH))}`;
    const { least, most } = this.#sizes;
    if (!least || !most) return this.#numbers.describe(({ text }) => shorten(text, SHOWN_LENGTH));
    const noun = isText ? 'character' : this.sample.kind === 'dict' ? 'key' : 'item';
    return (least.at < most.at ? `${grouped(least.at)} to ` : '') + plural(most.at, noun);
  }

  #countValue(text: string): void {
    const counts = this.#counts;
    counts?.set(text, (counts.get(text) ?? 0) + 1);
    if (counts && counts.size > MOST_COUNTED_VALUES) this.#counts = undefined;
  }

  #addNumber(value: Value, trail: Trail | undefined): void {
    const number = value.kind === 'int' || value.kind === 'float' ? value : asJson(value);
    if (number.kind !== 'int' && number.kind !== 'float') return;
    const at = Number(number.text);
    if (Number.isNaN(at)) {
      this.nanCount++;
      this.firstOther ??= trail;
    } else this.#numbers.add(at, number, order);
  }

  #addTime(text: string): boolean {
    const instant = instantOf(text);
    if (Number.isNaN(instant)) return false;
    this.timeCount++;
    this.#times.add(instant, text);
    return true;
  }
}
