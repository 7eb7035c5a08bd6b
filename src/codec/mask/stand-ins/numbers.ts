import { Ledger, otherThan, type Chance } from './chance.ts';
import { DIGITS } from './characters.ts';

const NOT_ZERO = '123456789';
const RADIX_DIGITS: Record<string, string> = { x: '0123456789abcdef', o: '01234567', b: '01' };

/** An integer stays on its side of each: the ends of the integer types, and of this age in Unix time. */
const BOUNDARIES = [7n, 8n, 15n, 16n, 31n, 32n, 53n, 63n, 64n, 127n, 128n]
  .map((bits) => 2n ** bits)
  .concat([12n, 15n, 18n].map((digits) => 2n * 10n ** digits));
const LONGEST_BOUNDED = 39;
/** Up to here a document may well hold every integer, so they are shuffled and not drawn. */
const LONGEST_SHUFFLED = 4;
/** A double holds any number of this many digits. */
const DOUBLE_DIGITS = 15;
const MOST_DRAWS = 30;

/** A number without its sign, in any syntax. */
export const NUMBER =
  /0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

/** The integers of the same length between the same boundaries. `high` is not one of them. */
function bandOf(digits: string): { low: bigint; high: bigint } {
  const value = BigInt(digits);
  let low = 10n ** BigInt(digits.length - 1);
  let high = low * 10n;
  for (const boundary of BOUNDARIES) {
    if (boundary <= value && boundary > low) low = boundary;
    if (boundary > value && boundary < high) high = boundary;
  }
  return { low, high };
}

const significant = (text: string): string => text.replace(/e.*|\./gi, '').replace(/^0+|(?<!0)0+$/g, '');
const fitsDouble = (text: string): boolean => significant(String(Number(text))) === significant(text);

/** Keeps a number's length, notation, exponent and zeros at either end. Zero has no other of its form. */
export class Numbers {
  readonly #chance: Chance;
  readonly #ledger = new Ledger();
  readonly #shuffles = new Map<bigint, number[]>();

  constructor(chance: Chance) {
    this.#chance = chance;
  }

  /** For all of a match of `NUMBER`. */
  number(text: string): string {
    if (/^0[xob]/i.test(text)) return this.#ledger.standInFor(text, (extra) => this.#radix(text, extra));
    const [, whole, fraction, exponent] = /^([\d_]*)(\.\d*)?(.*)$/.exec(text) ?? [];
    // 1 and 1.0 are one member of a set.
    if (!/[1-9]/.test(fraction ?? '')) return this.#integer(whole) + (fraction ?? '') + exponent;
    const mantissa = whole + fraction.replace(/(?<!0)0+$/, '');
    const drawn = this.#ledger.standInFor(mantissa, (extra) => this.#decimal(mantissa, extra));
    return drawn + text.slice(mantissa.length);
  }

  /** For digits that are a part of something else, and so equal to nothing. */
  digits(digits: string): string {
    if (!/[1-9]/.test(digits)) return digits;
    return otherThan(digits, () => {
      if (digits.startsWith('0')) return '0' + this.#chance.spell(DIGITS, digits.length - 1);
      if (digits.length > LONGEST_BOUNDED)
        return this.#chance.pick(NOT_ZERO) + this.#chance.spell(DIGITS, digits.length - 1);
      const { low, high } = bandOf(digits);
      return String(low + (BigInt(this.#chance.spell(DIGITS, digits.length + 4)) % (high - low)));
    });
  }

  #integer(text: string): string {
    const digits = text.replaceAll('_', '');
    if (!/[1-9]/.test(digits)) return text;
    const drawn =
      digits.length <= LONGEST_SHUFFLED && !digits.startsWith('0')
        ? this.#shuffled(digits)
        : this.#ledger.standInFor(digits, (extra) => this.digits(digits) + this.#chance.spell(DIGITS, extra));
    let used = 0;
    return text.replace(/\d/g, () => drawn[used++]) + drawn.slice(used);
  }

  #shuffled(digits: string): string {
    const { low, high } = bandOf(digits);
    let shuffle = this.#shuffles.get(low);
    if (!shuffle) {
      shuffle = Array.from({ length: Number(high - low) }, (_, index) => Number(low) + index);
      // Sattolo's shuffle, which leaves nothing in its place.
      for (let last = shuffle.length - 1; last > 0; last--) {
        const other = this.#chance.between(0, last - 1);
        [shuffle[last], shuffle[other]] = [shuffle[other], shuffle[last]];
      }
      this.#shuffles.set(low, shuffle);
    }
    return String(shuffle[Number(digits) - Number(low)]);
  }

  #decimal(text: string, extra: number): string {
    const [whole, fraction] = text.replaceAll('_', '').split('.');
    const zeros = /[1-9]/.test(whole) ? 0 : fraction.search(/[1-9]/);
    const draw = (): string => {
      const rest = this.#chance.spell(DIGITS, fraction.length - zeros - 1 + extra);
      return `${this.digits(whole)}.${'0'.repeat(zeros)}${rest}${this.#chance.pick(NOT_ZERO)}`;
    };
    // What a double held exactly as it is written must not turn into a number that loses digits, nor the reverse.
    const fits = fitsDouble(text);
    const drawFitting = (): string => {
      const digits = draw();
      const shortest = String(Number(digits));
      return fits && digits.length > DOUBLE_DIGITS && /^\d+\.\d+$/.test(shortest) ? shortest : digits;
    };
    let drawn = otherThan(text, drawFitting);
    for (let draws = 0; draws < MOST_DRAWS && fitsDouble(drawn) !== fits; draws++)
      drawn = otherThan(text, drawFitting);
    return drawn;
  }

  #radix(text: string, extra: number): string {
    const alphabet = RADIX_DIGITS[text[1].toLowerCase()];
    return otherThan(text, () => text.slice(0, 2) + this.#chance.spell(alphabet, text.length - 2 + extra));
  }
}
