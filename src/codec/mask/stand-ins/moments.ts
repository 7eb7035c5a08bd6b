import { MOMENT_FIELDS } from '../../value/calendar.ts';
import { Ledger, otherThan, type Chance } from './chance.ts';
import { DIGITS } from './characters.ts';

/** JavaScript counts months from 0. A `fraction` is the digits after a second's point. */
export type Unit = (typeof MOMENT_FIELDS)[number] | 'month-index' | 'millisecond' | 'fraction';

export interface Field {
  unit: Unit;
  digits: string;
}

type Range = readonly [low: number, high: number];

/** A field is drawn from the range that it is in. Years are parted where some library's dates end. */
const RANGES: Record<Exclude<Unit, 'fraction'>, readonly Range[]> = {
  // prettier-ignore
  year: [[1, 99], [100, 999], [1000, 1677], [1678, 1969], [1970, 2037], [2038, 2261], [2262, 9999]],
  month: [[1, 12]],
  'month-index': [[0, 11]],
  day: [[1, 31]],
  hour: [[0, 23]],
  minute: [[0, 59]],
  second: [[0, 59]],
  millisecond: [[0, 999]],
  microsecond: [[0, 999_999]],
};
const DAYS_IN_EVERY_MONTH = 28;

export const isUnit = (name: string): name is (typeof MOMENT_FIELDS)[number] =>
  MOMENT_FIELDS.some((unit) => unit === name);

/** Dates and times of day. A valid one stays valid, and a field that is out of range stays so. */
export class Moments {
  readonly #chance: Chance;
  readonly #ledger = new Ledger();

  constructor(chance: Chance) {
    this.#chance = chance;
  }

  /** The fields are drawn as a whole, so that knowing one date tells nothing of another in the same month. */
  moment(fields: readonly Field[]): string[] {
    const units = fields.map(({ unit }) => unit).join();
    const original = fields.map(({ digits }) => digits).join();
    const draw = (): string => fields.map((field) => this.#field(field)).join();
    const canChange = fields.some(({ unit, digits }) => !isFraction(unit) || Number(digits) !== 0);
    // A moment cannot grow longer, so when all are taken one is given twice.
    const drawn = this.#ledger.standInFor(
      `${original} ${units}`,
      (round) => `${canChange ? otherThan(original, draw) : original} ${units} ${round > 8 ? original : ''}`,
    );
    return drawn.split(' ')[0].split(',');
  }

  #field({ unit, digits }: Field): string {
    const value = Number(digits);
    if (unit === 'fraction' || isFraction(unit)) return this.#fraction(digits, unit);
    const range = RANGES[unit].find(([low, high]) => low <= value && value <= high);
    const [low, high] = range ?? (unit === 'year' ? [10_000, 99_999] : [61, 99]);
    const drawn = this.#chance.between(low, unit === 'day' && range ? DAYS_IN_EVERY_MONTH : high);
    return String(drawn).padStart(digits.startsWith('0') ? digits.length : 1, '0');
  }

  /** Keeps the precision, which decides what a library cuts off. */
  #fraction(digits: string, unit: Unit): string {
    if (Number(digits) === 0) return digits;
    const zeros = digits.length - digits.replace(/0+$/, '').length;
    const head = this.#chance.spell(DIGITS, digits.length - zeros - 1);
    const drawn = head + this.#chance.pick('123456789') + '0'.repeat(zeros);
    return unit === 'fraction' ? drawn : drawn.replace(/^0+/, '');
  }
}

function isFraction(unit: Unit): boolean {
  return unit === 'fraction' || unit === 'millisecond' || unit === 'microsecond';
}
